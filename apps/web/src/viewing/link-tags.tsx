import type { ReactNode } from "react";

/** What the server says of the link in the page's address. */
interface LinkCard {
  name: string;
  live: boolean;
  image: { url: string; width: number; height: number };
}

/** The server sets this header itself, and drops any that a caller sends (apps/server/src/previews/link-card.ts). */
export function readLinkCard(headers: Pick<Headers, "get">): LinkCard | undefined {
  const card = headers.get("x-tautline-link-card");
  return card ? JSON.parse(decodeURIComponent(card)) : undefined;
}

/**
 * For chat apps and crawlers. Plain tags, which React puts in the first <head> that it sends; Next's metadata may
 * come later. There is no og:url, as that would be the token.
 */
export function LinkTags({ card }: { card: LinkCard | undefined }): ReactNode {
  const robots = <meta name="robots" content="noindex, nofollow" />;
  if (!card) return robots;
  const { name, live, image } = card;
  const description = live ? "A live design in Tautline." : "A version of a design in Tautline.";
  return (
    <>
      {robots}
      <meta property="og:type" content="website" />
      <meta property="og:site_name" content="Tautline" />
      <meta property="og:title" content={name} />
      <meta property="og:description" content={description} />
      <meta property="og:image" content={image.url} />
      <meta property="og:image:type" content="image/png" />
      <meta property="og:image:width" content={`${image.width}`} />
      <meta property="og:image:height" content={`${image.height}`} />
      <meta property="og:image:alt" content={`Drawing of ${name}`} />
      <meta name="twitter:card" content="summary_large_image" />
      <meta name="twitter:title" content={name} />
      <meta name="twitter:description" content={description} />
      <meta name="twitter:image" content={image.url} />
    </>
  );
}
