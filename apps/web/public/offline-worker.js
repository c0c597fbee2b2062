// Serves the pages that src/offline/keep-pages.ts has kept, when the server gives none.
// It stores nothing itself, and never sees to the API or the sockets.

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== self.location.origin) return;
  if (pathname.startsWith("/_next/static/")) {
    // These are named by their contents, so a kept one is never stale.
    event.respondWith(kept(pathname).then((response) => response ?? fetch(request)));
  } else if (request.mode === "navigate" && /^\/([ps]\/[^/]+)?$/.test(pathname)) {
    event.respondWith(fetchOrKept(request, pathname === "/" ? "/" : "/p/any"));
  }
});

function kept(path) {
  return caches.match(path, { ignoreSearch: true, ignoreVary: true }).catch(() => undefined);
}

async function fetchOrKept(request, path) {
  const response = await fetch(request).catch(() => undefined);
  // A proxy answers from 502 to 504 for a server that is down.
  if (response && response.status < 502) return response;
  return (await kept(path)) ?? response ?? Response.error();
}
