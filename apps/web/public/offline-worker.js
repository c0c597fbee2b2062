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
    const file = kept(pathname).then((response) => response ?? fetch(request));
    event.respondWith(request.destination === "worker" ? file.then(asRequested) : file);
  } else if (request.mode === "navigate" && /^\/([ps]\/[^/]+)?$/.test(pathname)) {
    event.respondWith(fetchOrKept(request, pathname === "/" ? "/" : "/p/any"));
  }
});

// A worker finds its settings in its own address, which a response that has an address would replace.
function asRequested(response) {
  return new Response(response.body, response);
}

function kept(path) {
  return caches.match(path, { ignoreSearch: true, ignoreVary: true }).catch(() => undefined);
}

async function fetchOrKept(request, path) {
  const response = await fetch(request).catch(() => undefined);
  // A proxy answers from 502 to 504 for a server that is down.
  if (response && response.status < 502) return response;
  return (await kept(path)) ?? response ?? Response.error();
}
