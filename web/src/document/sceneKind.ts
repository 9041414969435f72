import { type JsonObject, listAt, textAt } from "./json";

export type SceneKind = "plane" | "volume" | "screen" | "fem";

export function sceneKindOf(scenario: JsonObject): SceneKind {
  const solver = textAt(scenario, ["solver"]);
  if (solver === "screen" || solver === "fem") return solver;
  return listAt(scenario, ["domain", "size"]).length === 3 ? "volume" : "plane";
}

/** Whether its field moves, and so has the play buttons. */
export const isTimed = (kind: SceneKind) => kind === "plane" || kind === "volume";
