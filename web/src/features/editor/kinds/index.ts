/** The kinds of entry, by their names in the scenario. A new kind is a `Kind` in one of the three tables. */
import fieldStrings from "text:field";
import type { Editing, List, ListName } from "../core/editing";
import { mirror, repeat } from "../form/copies";
import { text } from "../form/fields";
import { material } from "../form/material";
import { monitorName } from "../form/monitorName";
import { MONITORS } from "./monitors";
import { SHAPES } from "./shapes";
import { SOURCES } from "./sources";
import { TOOLS } from "./tools";

const last = [repeat, mirror, text("name", fieldStrings.name)];

const LISTS: Record<ListName, List> = {
  sources: { tag: "type", kinds: SOURCES, first: [], last },
  objects: { tag: "shape", kinds: SHAPES, first: [material("material", fieldStrings.material)], last },
  monitors: { tag: "type", kinds: MONITORS, first: [], last: [monitorName] },
};

export const PLANE_EDITING: Editing = { lists: LISTS, tools: TOOLS };
