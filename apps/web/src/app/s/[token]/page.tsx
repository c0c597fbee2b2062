import { headers } from "next/headers";
import type { ReactNode } from "react";
import { LinkTags, readLinkCard } from "../../../viewing/link-tags.tsx";
import { ProjectPage } from "../../../workspace/project-page.tsx";

export default async function Page(): Promise<ReactNode> {
  const card = readLinkCard(await headers());
  return (
    <>
      <LinkTags card={card} />
      <ProjectPage live={card?.live} />
    </>
  );
}
