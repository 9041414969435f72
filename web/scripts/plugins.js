// The imports that are not plain modules. src/modules.d.ts and src/solver/modules.d.ts give their types.
import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { transform } from "lightningcss";
import { englishTexts } from "./languages/modules.js";

export const WEB = resolve(import.meta.dirname, "..");

/** The oldest browsers that have Wasm SIMD, by major and minor version. Scripts and styles are written for them. */
const BROWSERS = Object.entries({ chrome: [91, 0], firefox: [89, 0], safari: [16, 4] });

/** What every bundle has in common. */
export const BUNDLE = {
  absWorkingDir: WEB,
  bundle: true,
  minify: true,
  target: BROWSERS.map(([name, version]) => name + version.join(".")),
  logLevel: "warning",
};

/** `--wasm DIR`, which holds the modules' bindings, `--out DIR`, and the words that follow. */
export function folders() {
  const options = { wasm: { type: "string" }, out: { type: "string" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (!values.wasm || !values.out) throw new Error("Give --wasm and --out, or run `cargo xtask dist`.");
  return { wasm: resolve(values.wasm), out: resolve(values.out), words: positionals };
}

/** One entry point as the text of one classic script or style sheet. */
export async function bundleText(entry, options = {}) {
  return (await build({ ...BUNDLE, entryPoints: [entry], write: false, ...options })).outputFiles[0].text;
}

/** A style sheet with its imports, and with nesting and `light-dark()` written out, the second of which esbuild cannot. */
async function styleSheet(path) {
  const code = Buffer.from(await bundleText(path, { loader: { ".svg": "dataurl" }, target: "esnext" }));
  const targets = Object.fromEntries(BROWSERS.map(([name, [major, minor]]) => [name, (major << 16) | (minor << 8)]));
  return transform({ filename: path, code, targets, minify: true }).code.toString();
}

export const styleSheetsAsText = {
  name: "style sheets as text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await styleSheet(path), loader: "text" }));
  },
};

/** The script of a module's workers, with its bindings inside. */
function workerScript(wasm, name) {
  const bindings = {
    name: "bindings",
    setup(bundler) {
      bundler.onResolve({ filter: /^huygens:solver$/ }, () => ({ path: join(wasm, name, "solver.js") }));
      bundler.onResolve({ filter: /\/workerHelpers\.js$/ }, () => ({ path: join(WEB, "src/solver/worker/pool.ts") }));
    },
  };
  return bundleText("src/solver/worker/main.ts", { plugins: [bindings, englishTexts] });
}

/** A number as Wasm writes it: seven bits a byte, lowest first. */
const leb128 = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >>> 7)]);

/** A module as it is shipped, with the script of its workers in a custom section. */
export async function moduleFile(wasm, name) {
  const code = await readFile(join(wasm, name, "solver_bg.wasm"));
  const section = Buffer.from(`\x06worker${await workerScript(wasm, name)}`);
  return Buffer.concat([code, Buffer.from([0, ...leb128(section.length)]), section]);
}

/**
 * Provides the modules' addresses. They are files beside the script, or with `inline` data inside it, for where
 * nothing can be fetched. `full` replaces the expression that gives the full module's.
 */
export function solver({ wasm, inline = false, full }) {
  const names = full ? ["core"] : ["core", "full"];
  const imports = inline ? [] : names.map((name) => `import ${name} from "huygens:module/${name}.wasm";`);
  const address = (name) =>
    inline ? `(await import("huygens:module/${name}.wasm")).default` : `new URL(${name}, import.meta.url).href`;
  const contents = `${imports.join("")} export const wasmUrl = async (name) =>
    name === "core" ? ${address("core")} : ${full ?? address("full")};`;
  return {
    name: "solver",
    setup(bundler) {
      const load = (filter, loader) => bundler.onLoad({ filter, namespace: "huygens" }, loader);
      bundler.onResolve({ filter: /^huygens:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "huygens" }));
      load(/^wasm$/, () => ({ contents }));
      load(/^module\//, async ({ path }) => ({
        contents: await moduleFile(wasm, basename(path, ".wasm")),
        loader: inline ? "dataurl" : "file",
      }));
    },
  };
}
