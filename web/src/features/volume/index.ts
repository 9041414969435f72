/** The page's part for 3D scenes. */
import text from "text:space";
import type { SolverPage } from "../solverPage";
import { SPACE_VIEWS } from "./results";
import { VolumeStage } from "./view/Stage";
import css from "./volume.css";

export const page: SolverPage = {
  views: SPACE_VIEWS,
  Stage: VolumeStage,
  editing: async () => (await import("./editor")).VOLUME_EDITING,
  css,
  newScene: {
    version: 1,
    title: text.newTitle,
    units: { length: "mm", frequency: "GHz" },
    parameters: { l: { value: 47, min: 30, max: 90, step: 0.5, label: text.length, unit: "mm" } },
    domain: { size: [150, 120, 120], grid: "graded" },
    objects: [{ shape: "wire", from: [0, 0, "-l/2"], to: [0, 0, "l/2"], radius: 0.2, material: "pec" }],
    sources: [{ type: "port", name: "feed", from: [0, 0, -1.5], to: [0, 0, 1.5] }],
    monitors: {
      far: { type: "far_field", frequencies: [3] },
      match: { type: "port", port: "feed", frequencies: { from: 2, to: 4, count: 41 } },
    },
    stop: { decay_db: -40 },
  },
};
