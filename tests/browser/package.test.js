// The npm package, packed and installed into a fresh project. `cargo xtask package` writes it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { require, TARGET } from "./support/executables.js";
import { newPage, serveSite } from "./support/harness.js";
import { beam, mixedScene, PAIR } from "./support/scenes.js";

const project = mkdtempSync(join(tmpdir(), "huygens-project-"));
after(() => rmSync(project, { recursive: true }));
const inProject = (program, ...words) => execFileSync(program, words, { cwd: project, encoding: "utf8" });
const write = (file, text) => writeFileSync(join(project, file), text);

write("package.json", '{ "type": "module" }');
const archive = inProject("npm", "pack", "--silent", join(TARGET, "npm")).trim();
inProject("npm", "install", "--offline", "--no-audit", "--no-fund", `./${archive}`);

test("the package runs, refuses and lets the process end in Node", () => {
  write(
    "main.js",
    `import { HuygensError, run } from "huygens";
     const [pair, large] = [await run(${JSON.stringify(PAIR)}), await run(${JSON.stringify(mixedScene("Ez"))}, { threads: 2 })];
     const refused = await run({ version: 99 }).catch((error) => error instanceof HuygensError && error.place);
     console.log(JSON.stringify([pair, large.run.threads, refused]));`,
  );
  const [pair, threads, refused] = JSON.parse(inProject(process.execPath, "main.js"));
  assert.deepEqual([beam(pair), threads, refused], ["right", 2, "version"]);
});

test("the package has types", () => {
  write(
    "typed.ts",
    `import { run, type Scenario } from "huygens";
     const scenario: Scenario = ${JSON.stringify(PAIR)};
     const far = (await run(scenario, { onProgress: ({ fraction }) => fraction.toFixed() })).monitors.far;
     if (far.type === "far_field") far.directivity[0][0].toFixed();
     // @ts-expect-error
     await run(scenario, { threads: "two" });
     // @ts-expect-error
     far.directivity;`,
  );
  const words = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts"];
  assert.equal(inProject(process.execPath, require.resolve("typescript/bin/tsc"), ...words), "");
});

test("the package runs in a browser, through a bundler and without one", async (t) => {
  write("page.js", 'export { run } from "huygens";');
  await require("esbuild").build({
    absWorkingDir: project,
    entryPoints: ["page.js"],
    bundle: true,
    format: "esm",
    outfile: "bundle.js",
  });
  const [site, page] = [await serveSite(t, { folder: project }), await newPage(t)];
  await page.goto(`${site.origin}/blank.html`);
  for (const file of ["bundle.js", "node_modules/huygens/lib/browser.js"]) {
    const result = await page.evaluate(async ([url, scene]) => (await import(url)).run(scene), [site.url + file, PAIR]);
    assert.equal(beam(result), "right");
  }
});
