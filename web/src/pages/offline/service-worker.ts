// Keeps the site for use offline, and adds the isolation headers that a plain static host does not send.

/** The site's files and a digest of them, from the bundler. */
declare const SITE: { files: string[]; digest: string };

// TypeScript cannot have a service worker's globals and the page's in one program.
interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: true }): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: ExtendableEvent) => void): void;
  addEventListener(
    type: "fetch",
    listener: (event: ExtendableEvent & { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

/** How long a network that neither answers nor fails may hold up a file that is kept. */
const NETWORK_TIMEOUT_MS = 3000;
/** The bundler's mark on a file whose name changes with its content. */
const HASHED = /-[A-Z0-9]{8}\.\w+$/;

/** What a page of an earlier release may still ask for. The first one had no mark on its full module. */
const OF_A_RELEASE = /(-[A-Z0-9]{8}\.\w+|\/full\.wasm)$/;
/** In the cache of an earlier release: the ids of the tabs that were open when it was replaced. */
const OPEN_TABS = "open-tabs.json";

const scope = self.registration.scope;
// Copies of the site under other paths share the origin's caches.
const cachePrefix = `huygens ${scope} `;
const cacheName = cachePrefix + SITE.digest;
const urls = new Set(SITE.files.map((file) => new URL(file, scope).href));

async function cacheSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll([...urls].map((url) => new Request(url, { cache: HASHED.test(url) ? "default" : "no-cache" })));
  await cache.delete(OPEN_TABS);
  await self.skipWaiting();
}

const otherCaches = async () =>
  (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
const openTabs = async () => (await self.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);

/** An open tab loads parts of its release on demand, so that release stays for as long as any such tab does. */
async function expireOlderSites(): Promise<void> {
  const tabs = JSON.stringify(await openTabs());
  for (const name of await otherCaches()) {
    const cache = await caches.open(name);
    if (!(await cache.match(OPEN_TABS))) await cache.put(OPEN_TABS, new Response(tabs));
  }
  await dropUnusedSites();
  await self.clients.claim();
}

async function dropUnusedSites(): Promise<void> {
  const open = await openTabs();
  for (const name of await otherCaches()) {
    // A release that is being installed has no such list.
    const tabs = (await (await caches.match(OPEN_TABS, { cacheName: name }))?.json()) as string[] | undefined;
    if (tabs?.every((id) => !open.includes(id))) await caches.delete(name);
  }
}

async function loadOlder(request: Request, url: string): Promise<Response> {
  for (const name of (await otherCaches()).reverse()) {
    const cached = await caches.match(url, { cacheName: name, ignoreVary: true });
    if (cached) return isolated(cached);
  }
  return fetch(request);
}

/** The network comes first, so that a new release shows at once. */
async function load(request: Request, url: string): Promise<Response> {
  const cached = await caches.match(url, { cacheName, ignoreVary: true });
  if (!cached) return fetch(request);
  if (HASHED.test(url)) return cached;
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS));
  const fresh = await Promise.race([fetch(request).catch(() => undefined), timeout]);
  return fresh && fresh.status < 500 ? fresh : cached;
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

self.addEventListener("install", (event) => event.waitUntil(cacheSite()));
self.addEventListener("activate", (event) => event.waitUntil(expireOlderSites()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/\/$/, "/index.html");
  // The owner's other pages under the same path are left alone: isolation could break them.
  if (event.request.method !== "GET") return;
  if (urls.has(url)) event.respondWith(load(event.request, url).then(isolated));
  else if (url.startsWith(scope) && OF_A_RELEASE.test(url)) event.respondWith(loadOlder(event.request, url));
  if (event.request.mode === "navigate") event.waitUntil(dropUnusedSites());
});

export {};
