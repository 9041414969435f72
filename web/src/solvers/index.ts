/** Scenes other than 2D FDTD bring their part of the page along, in a module that loads with the first such scene. */
import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { type JsonObject, listAt, textAt } from "../document/json";
import type { Editing } from "../editor/editing";
import { addViews, type MonitorViews } from "../results";
import type { StageProps } from "../viewer/Stage";

export interface SolverPage {
  /** How its results are shown, by their `type`. They serve every kind of scene from then on. */
  views: MonitorViews;
  /** Stands in for `Stage`, which it may wrap to give it pictures, marks and controls of its own. */
  Stage?: ComponentType<StageProps>;
  /** Its tools and forms. Only a viewer that can edit loads them. */
  editing(): Promise<Editing>;
  /** What "New" opens. */
  newScene: JsonObject;
  /** A style sheet, as text. */
  css?: string;
}

const MODULES = {
  volume: () => import("../volume"),
  screen: async () => {
    const [screen, { SPACE_VIEWS }] = await Promise.all([import("../screen"), import("../volume/results")]);
    addViews(SPACE_VIEWS);
    return screen;
  },
  fem: () => import("../fem"),
};

export type SceneKind = "plane" | keyof typeof MODULES;

export function sceneKindOf(scenario: JsonObject): SceneKind {
  const solver = textAt(scenario, ["solver"]);
  if (solver === "screen" || solver === "fem") return solver;
  return listAt(scenario, ["domain", "size"]).length === 3 ? "volume" : "plane";
}

/** Whether its field moves, and so has the play buttons. */
export const isTimed = (kind: SceneKind) => kind === "plane" || kind === "volume";

export const isMeshFile = ({ name }: File) => /\.stl$/i.test(name);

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
