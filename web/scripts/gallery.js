// The gallery's files: each example, its thumbnail, and an index.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundleText, WEB } from "./plugins.js";
import { thumbnail } from "./thumbnail.js";

const EXAMPLES = join(WEB, "../examples");

async function importBundled(entry) {
  return import(`data:text/javascript,${encodeURIComponent(await bundleText(entry, { format: "esm" }))}`);
}

export async function writeGallery(wasm, out) {
  const solver = await importBundled(join(wasm, "plain/solver.js"));
  solver.initSync({ module: await readFile(join(wasm, "plain/solver_bg.wasm")) });
  solver.throwOnAbort();
  const { COLORMAPS } = await importBundled("src/plots/colormap.ts");

  await mkdir(out);
  const index = [];
  for (const name of (await readFile(join(EXAMPLES, "order.txt"), "utf8")).trim().split(/\s+/)) {
    const file = `${name}.json`;
    const text = await readFile(join(EXAMPLES, file), "utf8");
    try {
      const { title, description = "", topics = [] } = JSON.parse(text);
      index.push({ name, title, description, topics });
      await writeFile(join(out, file), text);
      await writeFile(join(out, `${name}.png`), thumbnail(solver, text, COLORMAPS.light.diverging));
    } catch (error) {
      throw new Error(`examples/${file}: ${error.message}`, { cause: error });
    }
  }
  await writeFile(join(out, "index.json"), JSON.stringify(index));
}
