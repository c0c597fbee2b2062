type EntryPage = "/sign-in" | "/sign-up" | "/reset-password";

export function pageReturningHere(page: EntryPage): string {
  const here = location.pathname + location.search + location.hash;
  return here === "/" ? page : `${page}?next=${encodeURIComponent(here)}`;
}

/** Where `?next=` leads. Only ever to this site, whatever the address that somebody was sent. */
export function returnUrl({ origin, search }: Pick<Location, "origin" | "search">): string {
  try {
    const url = new URL(new URLSearchParams(search).get("next") ?? "/", origin);
    if (url.href.startsWith(`${origin}/`)) return url.href;
  } catch {
    // It is no address at all.
  }
  return `${origin}/`;
}

/** Stays pending, so that the form stays busy until the page is gone. */
export function goBack(): Promise<never> {
  location.replace(returnUrl(location));
  return new Promise(() => {});
}
