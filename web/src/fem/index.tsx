import type { SolverPage } from "../solvers";

export const page: SolverPage = {
  views: {},
  editing: async () => (await import("../editor/editing")).PLANE_EDITING,
  newScene: {
    version: 1,
    title: "My waveguide",
    solver: "fem",
    units: { length: "mm", frequency: "GHz" },
    domain: { size: [22.86, 10.16], boundaries: "pec" },
    monitors: { modes: { type: "modes", count: 6 } },
  },
};
