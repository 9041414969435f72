// Keeps the first load in a few files. The bundler makes a file for each set of entry points that share some code, and
// forty small files compress 10 KB worse than four.
import { join } from "node:path";
import { WEB } from "./plugins.js";

const [VIEWER, EDITOR] = ["src/viewer/Viewer.tsx", "src/features/editor/index.tsx"].map((file) => join(WEB, file));
/** What every page has beside the viewer. */
const SHELL = ["src/ui/polyfills.ts", "src/ui/styles/viewer.css", "src/ui/languageChoice.ts"].map((file) =>
  join(WEB, file),
);
const BELONGS_TO_EDITOR = /[\\/]features[\\/](\w+[\\/])?edit(or|ing)\b/;

/** Makes each module that loads on demand import the whole viewer, and the whole editor if it extends that. Both are there by then. */
export const fewChunks = {
  name: "few chunks",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const found = await bundler.resolve(path, { kind: "import-statement", resolveDir });
      return found.path ? { path: found.path.slice(WEB.length), namespace: "later" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "later" }, ({ path }) => {
      const loaded = [...SHELL, VIEWER, ...(BELONGS_TO_EDITOR.test(path) ? [EDITOR] : [])];
      const lines = [
        ...loaded.map((file) => `import ${JSON.stringify(file)};`),
        `export * from ${JSON.stringify(join(WEB, path))};`,
      ];
      return { contents: lines.join("\n"), resolveDir: WEB };
    });
  },
};
