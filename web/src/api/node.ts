// The npm package in Node.
import { nodeHost } from "../engine/node-host";
import { runOn } from "./run";

export { HuygensError } from "../engine/error";

export const run = runOn(nodeHost);
