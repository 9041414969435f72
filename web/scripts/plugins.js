// The imports that are not plain modules. src/modules.d.ts and src/engine/modules.d.ts give their types.
import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

export const WEB = resolve(import.meta.dirname, "..");

/** What every bundle has in common. */
export const BUNDLE = { absWorkingDir: WEB, bundle: true, minify: true, target: "es2022", logLevel: "warning" };

/** `--wasm DIR`, which holds the bindings of the two builds, and `--out DIR`. */
export function folders() {
  const { values } = parseArgs({ options: { wasm: { type: "string" }, out: { type: "string" } } });
  if (!values.wasm || !values.out) throw new Error("Give --wasm and --out, or run `cargo xtask dist`.");
  return { wasm: resolve(values.wasm), out: resolve(values.out) };
}

/** One entry point as the text of one classic script or style sheet. */
export async function bundleText(entry, options = {}) {
  return (await build({ ...BUNDLE, entryPoints: [entry], write: false, ...options })).outputFiles[0].text;
}

export const styleSheetsAsText = {
  name: "style sheets as text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await bundleText(path, { loader: { ".svg": "dataurl" } }),
      loader: "text",
    }));
  },
};

/** The worker's script, with the bindings of every module inside. */
export function workerSource(wasm) {
  const bindings = {
    name: "bindings",
    setup(bundler) {
      bundler.onResolve({ filter: /^huygens:solver\// }, ({ path }) => ({
        path: join(wasm, path.split("/")[1], "solver.js"),
      }));
      bundler.onResolve({ filter: /\/workerHelpers\.js$/ }, () => ({ path: join(WEB, "src/engine/worker/pool.ts") }));
    },
  };
  return bundleText("src/engine/worker/main.ts", { plugins: [bindings] });
}

/**
 * Provides the solver: the worker's script, and the addresses of the `builds`.
 * They are files beside the script, or with `inline` data inside it, for where nothing can be fetched.
 */
export function solver({ wasm, worker, inline = false, builds = ["plain", "threads", "fit"] }) {
  const addresses = inline
    ? `const builds = { ${builds.map((name) => `${name}: () => import("huygens:build/${name}.wasm")`)} };
       export const wasmUrl = async (build) => (await builds[build]()).default;`
    : `${builds.map((name) => `import ${name} from "huygens:build/${name}.wasm";`).join("")}
       export const wasmUrl = async (build) => new URL({ ${builds} }[build], import.meta.url).href;`;
  return {
    name: "solver",
    setup(bundler) {
      const load = (filter, loader) => bundler.onLoad({ filter, namespace: "huygens" }, loader);
      bundler.onResolve({ filter: /^huygens:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "huygens" }));
      load(/^worker$/, () => ({ contents: worker, loader: "text" }));
      load(/^wasm$/, () => ({ contents: addresses }));
      load(/^build\//, async ({ path }) => ({
        contents: await readFile(join(wasm, basename(path, ".wasm"), "solver_bg.wasm")),
        loader: inline ? "dataurl" : "file",
      }));
    },
  };
}
