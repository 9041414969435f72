// bundle.js --wasm DIR --out DIR
// Writes the site. `cargo xtask dist` calls it with the folder that holds the two Wasm builds.
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { values } = parseArgs({ options: { wasm: { type: "string" }, out: { type: "string" } } });
const web = resolve(import.meta.dirname, "..");
const examples = resolve(web, "../examples");
const out = resolve(values.out);

const styleSheetsAsText = {
  name: "style sheets as text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const options = { entryPoints: [path], bundle: true, minify: true, write: false, loader: { ".svg": "dataurl" } };
      return { contents: (await build(options)).outputFiles[0].text, loader: "text" };
    });
  },
};

await mkdir(out, { recursive: true });
await build({
  absWorkingDir: web,
  entryPoints: { app: "src/app/main.tsx" },
  outdir: out,
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2022",
  plugins: [styleSheetsAsText],
});
await writeFile(join(out, "index.html"), await readFile(join(web, "index.html")));
for (const [from, to] of [
  [join(web, "public"), out],
  [examples, join(out, "examples")],
  [values.wasm, out],
]) {
  if (existsSync(from)) await cp(from, to, { recursive: true });
}
