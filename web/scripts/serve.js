// serve.js [--port N] [--plain]
// Serves dist/ until it is interrupted.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ISOLATION, serveFolder, SHARING } from "./server.js";

try {
  const { values } = parseArgs({ options: { port: { type: "string", default: "8080" }, plain: { type: "boolean" } } });
  const headers = values.plain ? {} : { ...ISOLATION, ...SHARING };
  // `cargo xtask serve` builds the full module while the page is already up.
  const awaited = /^full-/;
  const { url } = await serveFolder(resolve(import.meta.dirname, "../../dist"), {
    port: Number(values.port),
    headers,
    awaited,
  });
  console.log(`\nHuygens is at ${url} (Ctrl-C stops the server)`);
} catch (error) {
  console.error(error.code === "EADDRINUSE" ? `Port ${error.port} is taken. Give another with --port.` : error.message);
  process.exitCode = 1;
}
