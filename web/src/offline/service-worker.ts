// Keeps the site for use offline, and adds the isolation headers that a plain static host does not send.

/** The site's files and a digest of them, from the bundler. */
declare const SITE: { files: string[]; digest: string };

// TypeScript cannot have a service worker's globals and the page's in one program.
interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: ExtendableEvent) => void): void;
  addEventListener(
    type: "fetch",
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

/** How long a network that neither answers nor fails may hold up a file that is kept. */
const NETWORK_PATIENCE_MS = 3000;
/** The bundler's mark on a file whose name changes with its content. */
const HASHED = /-[A-Z0-9]{8}\.\w+$/;

const scope = self.registration.scope;
// Copies of the site under other paths share the origin's caches.
const cachePrefix = `huygens ${scope} `;
const cacheName = cachePrefix + SITE.digest;
const urls = new Set(SITE.files.map((file) => new URL(file, scope).href));

async function keepSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll([...urls].map((url) => new Request(url, { cache: HASHED.test(url) ? "default" : "no-cache" })));
  await self.skipWaiting();
}

async function dropOlderSites(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The network comes first, so that a new release shows at once. */
async function load(request: Request, url: string): Promise<Response> {
  const kept = await caches.match(url, { cacheName, ignoreVary: true });
  if (!kept) return fetch(request);
  if (HASHED.test(url)) return kept;
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const fresh = await Promise.race([fetch(request).catch(() => undefined), patience]);
  return fresh && fresh.status < 500 ? fresh : kept;
}

function isolated(response: Response): Response {
  // A redirect is opaque and has to pass as it is.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  headers.set("Cross-Origin-Resource-Policy", "cross-origin");
  return new Response(response.body, { status: response.status, headers });
}

self.addEventListener("install", (event) => event.waitUntil(keepSite()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderSites()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/\/$/, "/index.html");
  // The owner's other pages under the same path are left alone: isolation could break them.
  if (event.request.method === "GET" && urls.has(url)) event.respondWith(load(event.request, url).then(isolated));
});

export {};
