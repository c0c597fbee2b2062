/** HTML that shows a viewer's link in another page. */
export function embedCode(linkUrl: string, title: string): string {
  const source = new URL(linkUrl);
  source.pathname = source.pathname.replace(/^\/s\//, "/embed/");
  const safeTitle = title.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<iframe src="${source.href}" title="${safeTitle}" width="800" height="500" style="max-width: 100%; border: 0" loading="lazy" allowfullscreen></iframe>`;
}
