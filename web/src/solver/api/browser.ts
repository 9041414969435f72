// dist/huygens.js, and the npm package in a browser.
import { browserHost } from "../client/host";
import { runOn } from "./run";
import type { Run } from "./types";

export { HuygensError } from "../protocol/error";
export type { Scenario } from "../generated/scenario";
export type * from "../generated/solver";
export type { RunOptions } from "./types";

export const run: Run = runOn(browserHost);
