/** Scenes other than 2D FDTD bring their part of the page along, in a module that loads with the first such scene. */
import { signal } from "@preact/signals";
import type { SceneKind } from "../document/sceneKind";
import type { SolverPage } from "../features/solverPage";
import { addViews } from "../views/results";

const MODULES = {
  volume: () => import("../features/volume"),
  screen: async () => {
    const [screen, { SPACE_VIEWS }] = await Promise.all([
      import("../features/screen"),
      import("../features/volume/results"),
    ]);
    addViews(SPACE_VIEWS);
    return screen;
  },
  fem: () => import("../features/fem"),
  bands: () => import("../features/bands"),
};

/** The modules that have arrived. */
export const solverPages = signal<Partial<Record<SceneKind, SolverPage>>>({});

/** Nothing for a 2D scene, whose page is always there. */
export async function loadSolverPage(kind: SceneKind): Promise<SolverPage | undefined> {
  if (kind === "plane") return undefined;
  const page: SolverPage = (await MODULES[kind]()).page;
  if (!solverPages.peek()[kind]) {
    addViews(page.views);
    solverPages.value = { ...solverPages.peek(), [kind]: page };
  }
  return page;
}
