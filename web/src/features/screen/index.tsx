import text from "text:screenStage";
import type { SolverPage } from "../solverPage";
import { VIEWS } from "./results";
import { ScreenStage } from "./Stage";

export const page: SolverPage = {
  views: VIEWS,
  Stage: ScreenStage,
  editing: async () => (await import("./editing")).SCREEN_EDITING,
  newScene: {
    version: 1,
    title: text.newTitle,
    solver: "screen",
    units: { length: "mm", frequency: "GHz" },
    domain: { size: [300, 200] },
    objects: [{ shape: "box", center: [0, 0], size: [120, 80], material: "pec" }],
    sources: [{ type: "plane_wave", direction: [0, 0, -1], polarization: "p" }],
    monitors: {
      areas: { type: "cross_sections", frequencies: [3] },
      current: { type: "current_map", frequencies: [3] },
      far: { type: "far_field", frequencies: [3] },
    },
  },
};
