// bundle.js --wasm DIR --out DIR [page | rest]
// Writes the site. `page` is all that can be written without the full module, and `rest` completes it.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";
import { fewChunks } from "./chunks.js";
import { writeGallery } from "./gallery.js";
import { BUNDLE, bundleText, folders, moduleFile, solver, styleSheetsAsText, WEB } from "./plugins.js";

const { wasm, out, words } = folders();
const SANDBOXED = "-sandboxed";
/** A sandboxed frame can fetch nothing, but it can load a classic script. */
const FULL_BY_SCRIPT = `await new Promise((resolve, reject) => document.head.append(Object.assign(
  document.createElement("script"),
  { src: "full${SANDBOXED}.js", onload: () => resolve(self.huygensFull), onerror: () => reject(new Error("full${SANDBOXED}.js")) },
)))`;

/** Empties `out`, unless it is a folder of the user's with something else than an earlier site in it. */
async function clear() {
  const entries = existsSync(out) ? await readdir(out) : [];
  // Trunk has put its own index.html into the folder that it gives its hook.
  const isOurs = out === join(WEB, "../dist") || entries.includes("huygens.js");
  if (!isOurs && entries.some((entry) => entry !== "index.html")) {
    throw new Error(`${out} holds other files than a build's. Give an empty folder.`);
  }
  await Promise.all(entries.map((entry) => rm(join(out, entry), { recursive: true })));
  await mkdir(out, { recursive: true });
}

/** Writes the scripts, and returns the files that app.js imports at once. */
async function writeScripts() {
  // The page is served before the full module is built, so the core's digest marks the release in its address.
  const release = createHash("sha256")
    .update(await moduleFile(wasm, "core"))
    .digest("hex")
    .slice(0, 8);
  const full = `new URL("full.wasm?${release}", import.meta.url).href`;
  const modules = { ...BUNDLE, outdir: out, format: "esm", plugins: [styleSheetsAsText, solver({ wasm, full })] };
  const pages = { app: "src/app/main.tsx", "embed-frame": "src/embed/frame.ts" };
  const [{ metafile }] = await Promise.all([
    build({
      ...modules,
      entryPoints: { ...pages, embed: "src/embed/main.ts" },
      plugins: [...modules.plugins, fewChunks],
      splitting: true,
      metafile: true,
    }),
    build({ ...modules, entryPoints: { huygens: "src/api/browser.ts", bench: "src/bench/main.tsx" } }),
    // For public/loader.js.
    build({
      ...BUNDLE,
      entryPoints: pages,
      entryNames: `[name]${SANDBOXED}`,
      outdir: out,
      plugins: [styleSheetsAsText, solver({ wasm, inline: true, full: FULL_BY_SCRIPT })],
    }),
  ]);
  const [, app] = Object.entries(metafile.outputs).find(([, output]) => output.entryPoint === pages.app);
  return app.imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => path.split("/").at(-1));
}

async function writeIndex(imports) {
  const tags = [
    '<script defer src="./loader.js" data-name="app"></script>',
    ...["app.js", ...imports].map((file) => `<link rel="modulepreload" href="./${file}" />`),
  ];
  const html = await readFile(join(WEB, "index.html"), "utf8");
  await writeFile(join(out, "index.html"), html.replace(/<script .*app\.js.*/, tags.join("\n    ")));
}

/** The server may be waiting for this file, and must not find a part of it. */
async function writeWhole(name, content) {
  await writeFile(join(out, `${name}.part`), content);
  await rename(join(out, `${name}.part`), join(out, name));
}

async function writeServiceWorker() {
  const files = (await readdir(out, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.includes(SANDBOXED))
    .map((entry) => relative(out, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
  const hash = createHash("sha256");
  for (const file of files) hash.update(await readFile(join(out, file)));
  const define = { SITE: JSON.stringify({ files, digest: hash.digest("hex").slice(0, 16) }) };
  await writeFile(join(out, "service-worker.js"), await bundleText("src/offline/service-worker.ts", { define }));
}

if (!words.includes("rest")) {
  await clear();
  await writeIndex(await writeScripts());
  await cp(join(WEB, "public"), out, { recursive: true });
  await cp(join(WEB, "src/engine/generated/scenario.schema.json"), join(out, "schema.json"));
  await writeGallery(join(out, "examples"));
}
if (!words.includes("page")) {
  const full = await moduleFile(wasm, "full");
  const address = `data:application/wasm;base64,${full.toString("base64")}`;
  await writeWhole(`full${SANDBOXED}.js`, `self.huygensFull = "${address}";`);
  await writeWhole("full.wasm", full);
  await writeServiceWorker();
  console.log(`Wrote the site to ${out}`);
}
