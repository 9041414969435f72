/** The kinds of entry, by their names in the scenario. A new kind is a `Kind` and its name in one of these tables. */
import { fieldStrings } from "../../strings/editor";
import { mirror, repeat } from "../form/copies";
import { text } from "../form/fields";
import { material } from "../form/material";
import { monitorName } from "../form/monitorName";
import type { Field, Kind } from "./kind";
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
import { box, circle, ellipse, line, polygon, ring } from "./shapes";
import { gaussian_beam, line as lineSource, mode as modeSource, plane_wave, point } from "./sources";

export type ListName = "sources" | "objects" | "monitors";

/** The path of an entry. */
export type EntryPath = readonly [ListName, number | string];

export interface List {
  /** The key that names an entry's kind. */
  tag: string;
  /** Each kind reads only the fields that it lists, so its own type of geometry need not be known here. */
  kinds: Record<string, Kind<never>>;
  /** Fields of every kind, before and after its own. */
  first: Field[];
  last: Field[];
}

const name = text("name", fieldStrings.name);

export const LISTS: Record<ListName, List> = {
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
