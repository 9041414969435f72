// A static file server on the loopback address, for `cargo xtask serve`, the browser tests and the benchmark.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

/** The headers that give a page threads. */
export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** The headers that let pages of other origins, isolated or not, embed the site. */
export const SHARING = { "Access-Control-Allow-Origin": "*", "Cross-Origin-Resource-Policy": "cross-origin" };

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves `folder` under the path `base`, and `pages` (text by absolute path, open to later additions) before it.
 * Port 0 takes a free one. A request for a file whose name matches `awaited` is held until the site is whole.
 */
export async function serveFolder(folder, { port = 0, base = "/", headers = {}, pages = {}, awaited } = {}) {
  async function answer(url) {
    const { pathname } = new URL(url, "http://localhost");
    const path = posix.normalize(decodeURIComponent(pathname).replaceAll("\\", "/")).replace(/\/$/, "/index.html");
    const name = path.slice(base.length);
    // The service worker is the last file of a site.
    while (awaited?.test(name) && !existsSync(join(folder, "service-worker.js"))) await pause(200);
    const body = pages[path] ?? (path.startsWith(base) && (await readFile(join(folder, name))));
    return { body, type: TYPES[extname(path)] ?? "application/octet-stream" };
  }

  const server = createServer(async (request, response) => {
    const { body, type } = await answer(request.url).catch(() => ({}));
    response.writeHead(body ? 200 : 404, {
      "Content-Type": body ? type : "text/plain",
      "Cache-Control": "no-cache",
      ...headers,
    });
    response.end(body || "Not found");
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: origin + base, pages, close: () => server.close().closeAllConnections() };
}
