"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useLayoutEffect } from "react";
import { EmbedMessage } from "./embed-message.tsx";

/** Browser only, as the project's page is. */
const Embed = dynamic(() => import("./embed.tsx").then((module) => module.Embed), {
  ssr: false,
  loading: () => <EmbedMessage />,
});

/** Holds a theme against the reader's choice in other tabs, and without storing it as theirs. */
function holdTheme(theme: string): () => void {
  const { documentElement } = document;
  const show = (): void => {
    if (documentElement.dataset.theme !== theme) documentElement.dataset.theme = theme;
  };
  const observer = new MutationObserver(show);
  observer.observe(documentElement, { attributeFilter: ["data-theme"] });
  show();
  return () => observer.disconnect();
}

export function EmbedPage({ token, theme }: { token: string; theme?: "light" | "dark" }): ReactNode {
  useLayoutEffect(() => theme && holdTheme(theme), [theme]);
  return <Embed token={token} />;
}
