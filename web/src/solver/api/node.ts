// The npm package in Node.
import { nodeHost } from "../client/nodeHost";
import { runOn } from "./run";

export { HuygensError } from "../protocol/error";

export const run = runOn(nodeHost);
