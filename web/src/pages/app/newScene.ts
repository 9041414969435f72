import text from "text:app";
import { type JsonObject, textAt } from "../../document/json";
import type { SceneKind } from "../../document/sceneKind";
import { loadSolverPage } from "../../viewer/solverPages";
import { listScenes } from "./sceneStore";

const planeScene = () => ({
  version: 1,
  title: text.newTitle,
  units: { length: "mm", frequency: "GHz" },
  parameters: { f: { value: 3, min: 1.5, max: 3.9, step: 0.05, label: text.frequency, unit: "GHz" } },
  domain: { size: [900, 650], cell: 5 },
  sources: [{ type: "point", position: [0, 0] }],
  waveform: { type: "continuous", frequency: "f" },
  monitors: { far: { type: "far_field", frequencies: ["f"] } },
  stop: { decay_db: -40 },
});

/** What "New" opens, under a title that none of the user's scenes has. */
export async function newScene(kind: SceneKind): Promise<JsonObject> {
  const [page, scenes] = await Promise.all([loadSolverPage(kind), listScenes()]);
  const scene = page?.newScene ?? planeScene();
  const [stem, taken] = [textAt(scene, ["title"]), new Set(scenes.map(({ scenario }) => scenario.title))];
  let title = stem;
  for (let number = 2; taken.has(title); number++) title = `${stem} ${number}`;
  return { ...scene, title };
}
