/** The page's part for a crystal's bands. */
import text from "text:bandsStage";
import type { SolverPage } from "../solverPage";
import css from "./bands.css";
import { bandsView } from "./diagram";
import { CrystalStage } from "./Stage";

export const page: SolverPage = {
  views: { bands: bandsView },
  Stage: CrystalStage,
  editing: async () => (await import("./editing")).CRYSTAL_EDITING,
  newScene: {
    version: 1,
    title: text.newTitle,
    units: { length: "um", frequency: "THz" },
    domain: { size: [1, 1], boundaries: "periodic" },
    objects: [{ shape: "circle", center: [0, 0], radius: 0.2, material: { epsilon: 8.9 } }],
    monitors: { bands: { type: "bands", path: ["G", "X", "M", "G"], count: 6 } },
  },
  css,
};
