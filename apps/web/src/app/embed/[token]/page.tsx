import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmbedPage } from "../../../viewing/embed-page.tsx";

export const metadata: Metadata = { robots: { index: false, follow: false } };

export default async function Page({
  params,
  searchParams,
}: PageProps<"/embed/[token]">): Promise<ReactNode> {
  const [{ token }, { theme }] = await Promise.all([params, searchParams]);
  return <EmbedPage token={token} theme={theme === "light" || theme === "dark" ? theme : undefined} />;
}
