import { type JsonObject, listAt, objectAt, textAt } from "./json";

export type SceneKind = "plane" | "volume" | "screen" | "fem" | "bands";

export function sceneKindOf(scenario: JsonObject): SceneKind {
  const solver = textAt(scenario, ["solver"]);
  if (solver === "screen" || solver === "fem") return solver;
  if (listAt(scenario, ["domain", "size"]).length === 3) return "volume";
  const hasBands = Object.values(objectAt(scenario, ["monitors"])).some((own) => textAt(own, ["type"]) === "bands");
  return hasBands || textAt(scenario, ["domain", "lattice"]) === "hexagonal" ? "bands" : "plane";
}

export const hasDesignRegion = (scenario: JsonObject) =>
  listAt(scenario, ["objects"]).some((own) => textAt(own, ["shape"]) === "design");

/** Whether its field moves, and so has the play buttons. */
export const isTimed = (kind: SceneKind) => kind === "plane" || kind === "volume";
