// bundle.js --wasm DIR --out DIR [page | rest]
// Writes the site. `page` is all that can be written without the full module, and `rest` completes it.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";
import { fewChunks } from "./chunks.js";
import { writeGallery } from "./gallery.js";
import { TRANSLATIONS } from "./languages/catalogue.js";
import { englishTexts, languageCatalogue, languageFetcher, languageFile } from "./languages/modules.js";
import { BUNDLE, bundleText, folders, moduleFile, solver, styleSheetsAsText, WEB } from "./plugins.js";

const { wasm, out, words } = folders();
const SANDBOXED = "-sandboxed";
/**
 * Where nothing can be fetched, a classic script can still be loaded. It lies beside the one that asks for it, but in
 * a bundle that has no address, and the script has run before.
 */
const fullByScript = (
  file,
) => `!huygensScript ? self.huygensFull : await new Promise((resolve, reject) => document.head.append(Object.assign(
  document.createElement("script"),
  { src: new URL("${file}", huygensScript), onload: () => resolve(self.huygensFull), onerror: () => reject(new Error("${file}")) },
)))`;

/**
 * The full module's files. Their names change with each release, so that a page never gets that of another. A page
 * that is served before the full module is built has only the core's digest to go by.
 */
async function fullFiles() {
  const hash = createHash("sha256");
  for (const name of words.length > 0 ? ["core"] : ["core", "full"]) hash.update(await moduleFile(wasm, name));
  const mark = hash.digest("hex").slice(0, 8).toUpperCase();
  return { module: `full-${mark}.wasm`, script: `full${SANDBOXED}-${mark}.js` };
}
const FULL = await fullFiles();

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
  const full = `new URL("${FULL.module}", import.meta.url).href`;
  const plugins = [styleSheetsAsText, englishTexts, languageFetcher({ classic: false }), solver({ wasm, full })];
  // A module is always read as UTF-8, so it needs no escapes. A classic script takes its page's encoding.
  const modules = { ...BUNDLE, outdir: out, format: "esm", charset: "utf8", plugins };
  const pages = {
    app: "src/pages/app/main.tsx",
    "embed-frame": "src/pages/embed/frame.ts",
    embed: "src/pages/embed/main.ts",
  };
  const [{ metafile }] = await Promise.all([
    build({
      ...modules,
      entryPoints: pages,
      plugins: [...plugins, fewChunks],
      splitting: true,
      metafile: true,
    }),
    build({ ...modules, entryPoints: { huygens: "src/solver/api/browser.ts", bench: "src/pages/bench/main.tsx" } }),
    // For public/loader.js.
    build({
      ...BUNDLE,
      entryPoints: pages,
      entryNames: `[name]${SANDBOXED}`,
      banner: { js: "{ const huygensScript = document.currentScript.src;" },
      footer: { js: "}" },
      outdir: out,
      plugins: [
        styleSheetsAsText,
        englishTexts,
        languageFetcher({ classic: true }),
        solver({ wasm, inline: true, full: fullByScript(FULL.script) }),
      ],
    }),
  ]);
  const [, app] = Object.entries(metafile.outputs).find(([, output]) => output.entryPoint === pages.app);
  return app.imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => path.split("/").at(-1));
}

async function writeLanguage(language) {
  const options = { charset: "utf8", plugins: [languageCatalogue(language)] };
  await writeFile(join(out, languageFile(language)), await bundleText("src/pages/language/main.ts", options));
}

async function writeIndex(imports) {
  const tags = [
    '<script defer src="./loader.js" data-name="app"></script>',
    ...["app.js", ...imports].map((file) => `<link rel="modulepreload" href="./${file}" />`),
  ];
  const html = await readFile(join(WEB, "index.html"), "utf8");
  await writeFile(join(out, "index.html"), html.replace(/<script .*app\.js.*/, tags.join("\n    ")));
}

async function writeServiceWorker() {
  const files = (await readdir(out, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.includes(SANDBOXED))
    .map((entry) => relative(out, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
  const hash = createHash("sha256");
  for (const file of files) hash.update(await readFile(join(out, file)));
  const define = { SITE: JSON.stringify({ files, digest: hash.digest("hex").slice(0, 16) }) };
  await writeFile(join(out, "service-worker.js"), await bundleText("src/pages/offline/service-worker.ts", { define }));
}

if (!words.includes("rest")) {
  await clear();
  await writeIndex(await writeScripts());
  await cp(join(WEB, "public"), out, { recursive: true });
  await writeFile(join(out, "loader.js"), await bundleText("public/loader.js"));
  await cp(join(WEB, "src/solver/generated/scenario.schema.json"), join(out, "schema.json"));
  await writeGallery(join(out, "examples"));
  await Promise.all(TRANSLATIONS.map(writeLanguage));
  // What "Export" and `huygens bundle` put into one page, in this order.
  await writeFile(join(out, "bundle.js"), await bundleText("src/pages/bundle/main.ts"));
  const bundled = [FULL.script, ...TRANSLATIONS.map(languageFile), `embed${SANDBOXED}.js`, "bundle.js"];
  await writeFile(join(out, "bundle.json"), JSON.stringify(bundled));
}
if (!words.includes("page")) {
  const full = await moduleFile(wasm, "full");
  const address = `data:application/wasm;base64,${full.toString("base64")}`;
  await writeFile(join(out, FULL.script), `self.huygensFull = "${address}";`);
  await writeFile(join(out, FULL.module), full);
  await writeServiceWorker();
  console.log(`Wrote the site to ${out}`);
}
