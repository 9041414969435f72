// package.js --wasm DIR --out DIR
// Writes the npm package. The solver is inside its scripts, so that it works with any bundler and with none.
import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { englishTexts } from "./languages/modules.js";
import { BUNDLE, folders, solver, WEB } from "./plugins.js";

const { wasm, out } = folders();
const root = join(WEB, "..");

function writeTypes() {
  const { config } = ts.readConfigFile(join(WEB, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, WEB);
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: join(WEB, "src/solver") };
  const sources = ["src/solver/api/browser.ts", "src/solver/modules.d.ts"].map((file) => join(WEB, file));
  const program = ts.createProgram(sources, { ...options, ...emit, outDir: join(out, "lib/types") });
  const isPublic = (file) => /(api\/(browser|types)|protocol\/(diagnostics|error)|generated\/\w+)\.d\.ts$/.test(file);
  // Node's module resolution wants the extension.
  const withExtensions = (text) => text.replace(/(from "\.[^"]+)"/g, '$1.js"');
  program.emit(undefined, (file, text) => isPublic(file) && ts.sys.writeFile(file, withExtensions(text)));
}

await rm(join(out, "lib"), { recursive: true, force: true });
await build({
  ...BUNDLE,
  entryPoints: ["src/solver/api/browser.ts", "src/solver/api/node.ts"],
  outdir: join(out, "lib"),
  format: "esm",
  splitting: true,
  external: ["node:*"],
  plugins: [englishTexts, solver({ wasm, inline: true })],
});
writeTypes();

const cargo = await readFile(join(root, "Cargo.toml"), "utf8");
const shared = (key) => cargo.match(new RegExp(`^${key} = "(.*)"`, "m"))[1];
const manifest = {
  name: "huygens",
  version: shared("version"),
  description: "Solvers for electromagnetic waves, in WebAssembly: scenario in, result out",
  license: shared("license"),
  type: "module",
  engines: { node: ">=20" },
  sideEffects: false,
  types: "./lib/types/api/browser.d.ts",
  exports: {
    ".": { types: "./lib/types/api/browser.d.ts", node: "./lib/node.js", default: "./lib/browser.js" },
    "./schema.json": "./lib/schema.json",
  },
};
await writeFile(join(out, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
await cp(join(WEB, "src/solver/generated/scenario.schema.json"), join(out, "lib/schema.json"));
await cp(join(root, "docs/reference/javascript.md"), join(out, "README.md"));
for (const licence of ["LICENSE-MIT", "LICENSE-APACHE"]) await cp(join(root, licence), join(out, licence));
console.log(`Wrote the package to ${out}; \`npm pack\` there makes the archive`);
