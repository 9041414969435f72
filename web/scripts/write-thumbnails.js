// write-thumbnails.js --wasm DIR --out DIR [NAME]...
// Runs the named examples, or those that have no thumbnail, and writes theirs. `--out` is the folder of thumbnails.
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { exampleNames, EXAMPLES } from "./examples.js";
import { languageFetcher } from "./languages/modules.js";
import { bundleText, folders, WEB } from "./plugins.js";
import { thumbnail } from "./thumbnail.js";

const { wasm, out, words } = folders();

const withoutPool = {
  name: "without the pool",
  setup(bundler) {
    bundler.onResolve({ filter: /\/workerHelpers\.js$/ }, () => ({ path: join(WEB, "src/solver/worker/pool.ts") }));
  },
};

async function importBundled(entry) {
  const script = await bundleText(entry, {
    format: "esm",
    plugins: [withoutPool, languageFetcher({ classic: false })],
  });
  return import(`data:text/javascript,${encodeURIComponent(script)}`);
}

const solver = await importBundled(join(wasm, "full/solver.js"));
solver.initSync({ module: await readFile(join(wasm, "full/solver_bg.wasm")) });
solver.throwOnAbort();
const { COLORMAPS } = await importBundled("src/views/plots/colormap.ts");

await mkdir(out, { recursive: true });
const fileOf = (name) => join(out, `${name}.png`);
for (const name of words.length > 0 ? words : exampleNames().filter((name) => !existsSync(fileOf(name)))) {
  try {
    const text = await readFile(join(EXAMPLES, `${name}.json`), "utf8");
    await writeFile(fileOf(name), thumbnail(solver, text, COLORMAPS.light.diverging));
    console.log(`Wrote ${fileOf(name)}`);
  } catch (error) {
    console.error(`examples/${name}.json: ${error.message}`);
    process.exitCode = 1;
  }
}
