const CACHE_PREFIX = "tautline-pages/";
const CACHE = `${CACHE_PREFIX}${process.env.BUILD_STAMP}`;
/** The project list, and the editor, whose one page serves every project. public/offline-worker.js names them too. */
const PAGES = ["/", "/p/any"];
const STATIC_FILE = /\/_next\/static\/[^"'\\\s?#]+/g;

/**
 * Keeps the pages and the files that they need, so that a project opens with no network.
 * Browsers allow it on HTTPS and localhost only; elsewhere, and on any failure, it does nothing.
 */
export async function keepPages(): Promise<void> {
  if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
  try {
    await storePages();
    await navigator.serviceWorker.register("/offline-worker.js");
  } catch {
    // With no network or no room, what was kept before stays.
  }
}

/** Keeps scripts that no page loads by itself, such as a worker's. `list` is asked once for each build. */
export async function keepScripts(name: string, list: () => Promise<string[]>): Promise<void> {
  try {
    if (!(await caches.has(CACHE))) return;
    const cache = await caches.open(CACHE);
    const mark = `/kept/${name}`;
    if (await cache.match(mark)) return;
    await cache.addAll([...new Set((await list()).join(" ").match(STATIC_FILE))]);
    await cache.put(mark, new Response());
  } catch {
    // The next visit tries again.
  }
}

async function storePages(): Promise<void> {
  const cache = await caches.open(CACHE);
  const has = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  const pages = await Promise.all(PAGES.filter((path) => !has.has(path)).map(fetchPage));
  // The editor's own code is in no page's text: it is loaded afterwards.
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  const files = new Set([...loaded, ...pages.map(({ text }) => text)].join(" ").match(STATIC_FILE));
  await cache.addAll([...files].filter((path) => !has.has(path)));
  // Pages come last, so that none is kept without its files.
  for (const { path, response } of pages) await cache.put(path, response);
  for (const other of await caches.keys()) {
    if (other.startsWith(CACHE_PREFIX) && other !== CACHE) await caches.delete(other);
  }
}

async function fetchPage(path: string): Promise<{ path: string; response: Response; text: string }> {
  const response = await fetch(path);
  const text = await response.clone().text();
  if (!response.ok || response.redirected) throw new Error(`${path} is not to be had.`);
  return { path, response, text };
}
