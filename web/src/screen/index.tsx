import type { SolverPage } from "../solvers";

export const page: SolverPage = {
  views: {},
  editing: async () => (await import("../editor/editing")).PLANE_EDITING,
  newScene: {
    version: 1,
    title: "My screen",
    solver: "screen",
    units: { length: "mm", frequency: "GHz" },
    domain: { size: [120, 120] },
    objects: [{ shape: "box", center: [0, 0], size: [100, 100], material: "pec" }],
    sources: [{ type: "plane_wave", direction: [0, 0, -1], polarization: [1, 0, 0] }],
    monitors: { screen: { type: "cross_sections", frequencies: [3] } },
  },
};
