// generate-types.js [--check] < schemas.json
// Writes src/solver/generated from the JSON Schemas on standard input; --check only compares.
import { readFile, writeFile } from "node:fs/promises";
import { json } from "node:stream/consumers";
import { compile } from "json-schema-to-typescript";
import { format } from "prettier";

const options = {
  bannerComment: "// Generated from the Rust types by `cargo xtask types`. Do not edit.",
  additionalProperties: false,
  unreachableDefinitions: true,
  style: { printWidth: 120 },
};

/** Drops the comment beside a reference, which would make the generator repeat the type under a numbered name. */
function bareReferences(_key, value) {
  return value?.$ref ? { $ref: value.$ref, ...(value.properties && value) } : value;
}

async function typesOf(name, schema) {
  const root = { type: "object", ...JSON.parse(JSON.stringify(schema, bareReferences)), title: name };
  return format(
    (await compile(root, name, options))
      .replace(/^ \*\n(?= \* This interface was referenced)/gm, "")
      .replace(/^ \* This interface was referenced.*\n.*\n/gm, "")
      // An absent value is left out, never null.
      .replaceAll(" | null", "")
      .replace(/\((\w+)\)\[\]/g, "$1[]")
      .replaceAll("/**\n */\n", "")
      .replace(/^export interface \w+ \{\}\n/m, ""),
    { ...options.style, parser: "typescript" },
  );
}

const { solver, scenario } = await json(process.stdin);
const files = {
  "solver.ts": await typesOf("Solver", solver),
  "scenario.ts": await typesOf("Scenario", scenario),
  "scenario.schema.json": `${JSON.stringify(scenario)}\n`,
};
for (const [name, text] of Object.entries(files)) {
  const file = new URL(`../src/solver/generated/${name}`, import.meta.url);
  if (!process.argv.includes("--check")) await writeFile(file, text);
  else if (text !== (await readFile(file, "utf8"))) {
    console.error(`web/src/solver/generated/${name} is behind the Rust types. Run: cargo xtask types`);
    process.exitCode = 1;
  }
}
