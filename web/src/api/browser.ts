// dist/huygens.js, and the npm package in a browser.
import { browserHost } from "../engine/host";
import { runOn } from "./run";
import type { Run } from "./types";

export { HuygensError } from "../engine/error";
export type { Scenario } from "../engine/generated/scenario";
export type * from "../engine/generated/solver";
export type { RunOptions } from "./types";

export const run: Run = runOn(browserHost);
