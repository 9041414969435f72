/** The inspector's fields that only scenes in space have. */
import boundaryStrings from "text:boundary";
import deviceStrings from "text:device";
import label from "text:field";
import polarizationStrings from "text:wavePolarization";
import text from "text:solidField";
import symmetryStrings from "text:symmetry";
import { getAt, listAt, objectAt, setAt, textAt } from "../../../document/json";
import { tidy } from "../../../ui/format";
import { AXES, AXIS_NAMES, cross, dot, mainAxis, unit, type Vector, withLength } from "../../../views/geometry/space";
import type { Editor } from "../../editor/core/Editor";
import type { Field, FieldProps } from "../../editor/core/kind";
import { sides } from "../../editor/form/domain";
import { ChoiceRow, pair, quantity, toggle } from "../../editor/form/fields";
import { material } from "../../editor/form/material";
import { TextRow, Toggle } from "../../editor/form/rows";
import { isPortType } from "../scene/markers";
import { gridFields } from "./grid";
import { isPort, withSourceNamed } from "./ports";

export const named = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, name]));

export const place = (key: string, name: string, ifPresent = false) =>
  pair(key, name, { axes: "xyz", role: "position", ifPresent });

const numbers = (key: string, name: string) => pair(key, name, { axes: "xyz", dimension: "number" });

const isPlain = (vector: unknown): vector is Vector =>
  Array.isArray(vector) && vector.length === 3 && vector.every((part) => typeof part === "number");
const rounded = (vector: Vector) => withLength(vector, 1).map((part) => tidy(Number(part.toFixed(6)))) as Vector;

/** The wave with its E turned the least that keeps it square on. Where a slider turns the wave, only a word can. */
function withSquareE(wave: unknown): unknown {
  const [way, field] = [getAt(wave, ["direction"]), getAt(wave, ["polarization"])];
  if (!isPlain(field) || (isPlain(way) && dot(way, field) === 0)) return wave;
  if (isPlain(way)) {
    const across = cross(way, cross(field, way));
    return setAt(wave, ["polarization"], across.some(Boolean) ? rounded(across) : acrossWave(way));
  }
  const leans = listAt(wave, ["direction"]).some((part, axis) => part !== 0 && field[axis] !== 0);
  return leans ? setAt(wave, ["polarization"], "p") : wave;
}

export const direction = pair("direction", label.direction, {
  axes: "xyz",
  dimension: "number",
  role: "direction",
  adjust: withSquareE,
});

const { Control: OneAngle } = quantity("rotation", text.rotationAboutZ, "angle", { fallback: 0 });
const { Control: ThreeAngles } = pair("rotation", text.rotation, { axes: "xyz", dimension: "angle", fallback: 0 });

function Rotation(props: FieldProps) {
  const written = props.editor.doc.get([...props.parent, "rotation"]);
  return written === undefined || Array.isArray(written) ? <ThreeAngles {...props} /> : <OneAngle {...props} />;
}

export const rotation: Field = { key: "rotation", role: "angle", Control: Rotation };

/** A unit vector at right angles to `way`: as near to z as may be, or to x for a wave along z. */
export function acrossWave(way: Vector): Vector {
  return rounded(cross(way, cross(unit(mainAxis(way) === 2 ? 0 : 2), way)));
}

const { Control: EDirection } = numbers("polarization", text.eDirection);

function Polarization({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const path = [...parent, "polarization"];
  const word = textAt(doc.scenario.value, path);
  const way = listAt(doc.get(parent), ["direction"]).map((part) => editor.numbers.of(part, "number") ?? 0) as Vector;
  const choose = (next: string) => doc.set(path, next === "vector" ? acrossWave(way) : next);
  return (
    <>
      <ChoiceRow label={label.polarization} value={word || "vector"} options={polarizationStrings} onChange={choose} />
      {!word && <EDirection {...{ editor, parent }} />}
    </>
  );
}

export const polarization: Field = { key: "polarization", Control: Polarization };

export const sheetWidth = pair("width", label.width, { axes: "xyz", optional: true });

const WAYS = Object.fromEntries(AXIS_NAMES.flatMap((axis) => [`+${axis}`, `−${axis}`]).map((name) => [name, name]));

/** A wave port's direction is along an axis, and its rectangle turns to lie across that. */
export function PortDirection({ editor, parent }: FieldProps) {
  const { doc } = editor;
  const way = listAt(doc.get(parent), ["direction"]).map((part) => editor.numbers.of(part, "number") ?? 0) as Vector;
  const axis = mainAxis(way);
  const choose = (name: string) => {
    const next = AXES.find((each) => name.endsWith(AXIS_NAMES[each])) ?? axis;
    const size = listAt(doc.get(parent), ["size"]);
    const turned = size.with(axis, size[next]).with(next, size[axis]);
    const direction = withLength(unit(next), name.startsWith("+") ? 1 : -1).map((part) => part + 0);
    doc.set(parent, { ...objectAt(doc.scenario.peek(), parent), size: turned, direction });
  };
  const value = `${way[axis] < 0 ? "−" : "+"}${AXIS_NAMES[axis]}`;
  return <ChoiceRow label={label.direction} value={value} options={WAYS} onChange={choose} />;
}

/** The names of the ports that run, copies included, or else those that are written. */
export function portNames({ session, doc }: Editor): string[] {
  const planned = session.error.value ? [] : (session.plan.value?.space?.markers ?? []);
  const written = listAt(doc.scenario.value, ["sources"]).filter(isPort);
  const names = planned.filter(({ type }) => isPortType(type)).map((port) => port.label);
  return names.length > 0 ? names : written.map((port) => textAt(port, ["name"])).filter(Boolean);
}

function PortChoice({ editor, parent }: FieldProps) {
  const path = [...parent, "port"];
  const names = portNames(editor);
  const value = textAt(editor.doc.scenario.value, path) || (names[0] ?? "");
  return (
    <ChoiceRow label={text.port} value={value} options={named(names)} onChange={(name) => editor.doc.set(path, name)} />
  );
}

export const portChoice: Field = { key: "port", Control: PortChoice };

function SourceName({ editor: { doc, session }, parent }: FieldProps) {
  const rename = (typed: string) =>
    doc.replace(
      withSourceNamed(doc.scenario.peek(), Number(parent[1]), typed, session.plan.peek()?.space?.markers ?? []),
    );
  return <TextRow label={label.name} value={textAt(doc.scenario.value, [...parent, "name"])} onCommit={rename} />;
}

export const sourceName: Field = { key: "name", Control: SourceName };

const { Control: OneCell } = quantity("cell", label.cell, "length", { optional: true });
const { Control: LargestCell } = quantity("cell", deviceStrings.largestCell, "length", { optional: true });
const { Control: ThreeCells } = pair("cell", label.cell, { axes: "xyz" });

function Cell({ editor, parent }: FieldProps) {
  const { doc, session } = editor;
  const path = [...parent, "cell"];
  const written = doc.get(path);
  const differs = Array.isArray(written);
  const one = (differs ? getAt(written, [0]) : written) ?? tidy(session.plan.value?.cell[0] ?? 1, 3);
  const One = doc.get([...parent, "grid"]) === "graded" ? LargestCell : OneCell;
  return (
    <>
      {differs ? <ThreeCells {...{ editor, parent }} /> : <One {...{ editor, parent }} />}
      <Toggle
        label={text.cellAlong}
        checked={differs}
        onChange={() => doc.set(path, differs ? one : [one, one, one])}
      />
    </>
  );
}

function Symmetry({ editor: { doc }, parent }: FieldProps) {
  const path = [...parent, "symmetry"];
  const planes = objectAt(doc.scenario.value, path);
  const choose = (axis: string, kind: string) => {
    const next = setAt(planes, [axis], kind || undefined);
    doc.set(path, Object.keys(next).length > 0 ? next : undefined);
  };
  return AXIS_NAMES.map((axis) => (
    <ChoiceRow
      key={axis}
      label={text.symmetry(axis)}
      value={textAt(planes, [axis])}
      options={{ "": symmetryStrings.none, pec: symmetryStrings.pec, pmc: symmetryStrings.pmc }}
      onChange={(kind) => choose(axis, kind)}
    />
  ));
}

const { pml, pec, pmc, periodic } = boundaryStrings;

export const DOMAIN_FIELDS: Field[] = [
  pair("size", label.domainSize, { axes: "xyz" }),
  ...gridFields,
  { key: "cell", Control: Cell },
  sides({ pml, pec, pmc, periodic }, undefined, (side) => text.side(side.replace("-", "−"))),
  { key: "symmetry", Control: Symmetry },
  quantity("pml_layers", label.pmlLayers, "number", { fallback: 10, whole: true }),
  material("background", label.background),
  toggle("smoothing", label.smoothing, true),
];
