// node tests/bench/steady.js [EXAMPLE]…
// What keeping its steady state costs a 3D run in the Wasm module, as last built, on one thread. The two runs take turns
// and are charged processor time, so other work on the machine hardly counts.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { bundleText, WEB } from "../../web/scripts/plugins.js";
import { TARGET } from "../browser/support/executables.js";

const [STEPS, BYTES] = [64, 2 ** 30];
const bindings = join(TARGET, "wasm/bindings/full");
const withoutPool = {
  name: "no pool",
  setup: (bundler) =>
    bundler.onLoad({ filter: /workerHelpers\.js$/ }, () => ({ contents: "export const startWorkers = () => {};" })),
};
const script = await bundleText(join(bindings, "solver.js"), { format: "esm", plugins: [withoutPool] });
const solver = await import(`data:text/javascript,${encodeURIComponent(script)}`);
solver.initSync({ module: await readFile(join(bindings, "solver_bg.wasm")) });

const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : ["half-wave-dipole", "yagi-3d", "patch-antenna", "silver-sphere"]) {
  const scenario = await readFile(join(WEB, `../examples/${name}.json`), "utf8");
  const runs = [0, 1].map(() => ({ simulation: new solver.Simulation(scenario, 1, BYTES), micros: 0 }));
  const keeps = runs[1].simulation.keepSteady(BYTES);
  for (let turn = 0; keeps && !runs[0].simulation.progress().stopped_by; turn++) {
    for (const run of turn % 2 ? runs : runs.toReversed()) {
      const before = process.cpuUsage();
      run.simulation.idle(STEPS);
      const { user, system } = process.cpuUsage(before);
      // The first turns measure the compiler.
      if (turn > 1) run.micros += user + system;
    }
  }
  const cost = `${(100 * (runs[1].micros / runs[0].micros - 1)).toFixed(1)} % slower`;
  console.log(`${name}: ${keeps ? cost : "not kept, so no slower"}`);
  for (const { simulation } of runs) simulation.free();
}
