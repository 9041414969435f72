/** The page's part for edge elements. */
import text from "text:femStage";
import type { SolverPage } from "../solverPage";
import { probeView, vectorMapView } from "./driven";
import css from "./fem.css";
import { modesView } from "./modes";
import { GuideStage } from "./Stage";

export const page: SolverPage = {
  views: { modes: modesView, vector_map: vectorMapView, probe: probeView },
  Stage: GuideStage,
  editing: async () => (await import("./editing")).GUIDE_EDITING,
  newScene: {
    version: 1,
    title: text.newTitle,
    solver: "fem",
    units: { length: "mm", frequency: "GHz" },
    domain: { size: [24, 12], cell: 0.5 },
    monitors: { guide: { type: "modes", count: 6 } },
  },
  css,
};
