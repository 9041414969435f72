/** The kinds of entry, by their names in the scenario. A new kind is a `Kind` and its name in one of these tables. */
import { fieldStrings } from "../../../ui/strings/editor";
import type { Editing, List, ListName } from "../core/editing";
import { mirror, repeat } from "../form/copies";
import { text } from "../form/fields";
import { material } from "../form/material";
import { monitorName } from "../form/monitorName";
import {
  boundary_reflection,
  cross_sections,
  energy,
  far_field,
  field_map,
  flux,
  mode,
  probe,
  reflection_transmission,
  resonances,
} from "./monitors";
import { SETTINGS } from "./settings";
import { box, circle, ellipse, line, polygon, ring } from "./shapes";
import { gaussian_beam, line as lineSource, mode as modeSource, plane_wave, point } from "./sources";
import { TOOLS } from "./tools";

const name = text("name", fieldStrings.name);

const LISTS: Record<ListName, List> = {
  sources: {
    tag: "type",
    kinds: { point, line: lineSource, plane_wave, gaussian_beam, mode: modeSource },
    first: [],
    last: [repeat, mirror, name],
  },
  objects: {
    tag: "shape",
    kinds: { box, circle, ellipse, ring, polygon, line },
    first: [material("material", fieldStrings.material)],
    last: [repeat, mirror, name],
  },
  monitors: {
    tag: "type",
    kinds: {
      far_field,
      cross_sections,
      reflection_transmission,
      probe,
      flux,
      mode,
      resonances,
      field_map,
      energy,
      boundary_reflection,
    },
    first: [],
    last: [monitorName],
  },
};

export const PLANE_EDITING: Editing = { lists: LISTS, tools: TOOLS, settings: SETTINGS };
