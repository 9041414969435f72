import { getAt, textAt } from "../../../document/json";
import type { Plan } from "../../../solver/session";
import type { Scene } from "../../../views/field/layer";
import { type Point, rotate } from "../../../views/geometry/plane";
import type { ListName } from "../core/editing";
import type { Editor } from "../core/Editor";

/**
 * The scene of a scenario that was refused, and so has no plan. The user must still see the source that sits in a
 * conductor to drag it out. Each entry shows once; only its copies come from the last plan.
 */
export function draftScene(editor: Editor, last: Plan): Scene {
  const outlines = (list: ListName) =>
    editor.entries(list).map((path) => {
      const [entry, shape] = [editor.doc.get(path), editor.shapeAt(path)];
      const copied = getAt(entry, ["repeat"]) !== undefined || getAt(entry, ["mirror"]) !== undefined;
      // A path that is walked there and back has no area.
      const loops =
        shape?.outline.map((line): Point[] => (shape.closed ? line : [...line, ...line.toReversed()])) ?? [];
      return {
        key: path[1],
        entry,
        copied,
        loops,
        positions: shape?.known ? shape.positions : [],
        degrees: shape?.direction,
      };
    });
  return {
    objects: outlines("objects").flatMap(({ key, entry, copied, loops }) => [
      ...last.objects.filter((object) => copied && object.entry === key),
      { entry: Number(key), loops, even_odd: true, material: textAt(entry, ["material"]), index: 2 },
    ]),
    sources: outlines("sources").flatMap(({ key, entry, copied, positions, degrees }) => [
      ...last.sources.filter((source) => copied && source.entry === key),
      {
        entry: Number(key),
        type: textAt(entry, ["type"]),
        points: positions,
        direction: degrees === undefined ? undefined : rotate([1, 0], degrees),
        component: "",
        amplitude: 1,
        phase: 0,
      },
    ]),
    monitors: outlines("monitors").map(({ key, entry, positions }) => ({
      name: String(key),
      type: textAt(entry, ["type"]),
      lines: positions[0] && positions[1] && getAt(entry, ["from"]) ? [[positions[0], positions[1]]] : [],
      position: getAt(entry, ["position"]) === undefined ? undefined : positions[0],
    })),
  };
}
