import label from "text:field";
import inspectorStrings from "text:inspector";
import { getAt, isObject, type JsonObject, listAt, objectAt, type Path, setAt } from "../../../document/json";
import { quantityText, storedQuantity, unitOf } from "../../../document/quantity";
import type { Dimension } from "../../../solver/session";
import { tidy } from "../../../ui/format";
import type { Editor } from "../core/Editor";
import type { Field, FieldProps } from "../core/kind";
import { ChoiceRow, quantity } from "./fields";
import { Fields, readQuantity, TextRow, Toggle } from "./rows";

const MEASURES = { frequencies: "frequency", wavelengths: "length", angles: "angle" } as const;
type Key = keyof typeof MEASURES;

const COUNT = quantity("count", label.count, "number", { whole: true });
const rangeFields = (dimension: Dimension) => [
  quantity("from", label.from, dimension),
  quantity("to", label.to, dimension),
  COUNT,
];
const RANGES = { frequencies: rangeFields("frequency"), wavelengths: rangeFields("length") };
/** A new sweep's reach either side of the frequency it starts from, and its count. */
const SWEEP = { reach: 0.2, count: 21 };
const ANGLE_SWEEP = { from: 0, to: 80, count: 17 };
const ANGLE_RANGE = [
  quantity("from", label.firstAngle, "angle"),
  quantity("to", label.lastAngle, "angle"),
  quantity("count", label.angleCount, "number", { whole: true }),
];

function ListRow({ editor, path, kind }: { editor: Editor; path: Path; kind: Key }) {
  const { doc } = editor;
  const dimension = MEASURES[kind];
  // Semicolons part the items, because a comma may be a decimal one.
  const itemsOf = (typed: string) => typed.split(";").flatMap((item) => item.trim() || []);
  const read = (typed: string) =>
    Promise.all(itemsOf(typed).map((item) => readQuantity(editor, item, dimension, path)));
  const commit = (typed: string, values?: number[]) => {
    const list = itemsOf(typed).map((item, index) => storedQuantity(item, values?.[index]));
    doc.set(path, list.length > 0 ? list : undefined);
  };
  return (
    <TextRow
      unit={unitOf(doc.scenario.value, dimension)}
      label={label[kind]}
      value={listAt(doc.scenario.value, path).map(quantityText).join("; ")}
      placeholder={inspectorStrings.listHint}
      read={read}
      onCommit={commit}
    />
  );
}

/** A monitor's frequencies or wavelengths, as a list or as a sweep. */
function Band({ editor, parent }: FieldProps) {
  const { doc, numbers } = editor;
  const key = doc.get([...parent, "wavelengths"]) === undefined ? "frequencies" : "wavelengths";
  const path = [...parent, key];
  const written = doc.get(path);
  const sweeps = isObject(written);
  const center = editor.session.plan.value?.center_frequency ?? 1;
  // A frequency times its wavelength, in the scenario's units.
  const light = numbers.of(`c / (1 ${unitOf(doc.scenario.value, "frequency")})`, "length") ?? 1;
  const valueAt = (index: string | number) =>
    numbers.of(getAt(written, [index]), MEASURES[key]) ?? (key === "frequencies" ? center : light / center);
  const middle = sweeps ? (valueAt("from") + valueAt("to")) / 2 : valueAt(0);
  const sweep = {
    from: tidy(middle * (1 - SWEEP.reach), 3),
    to: tidy(middle * (1 + SWEEP.reach), 3),
    count: SWEEP.count,
  };
  const measureBy = (other: string) => {
    const turned = (item: unknown) => (typeof item === "number" ? tidy(light / item, 6) : `c/(${quantityText(item)})`);
    const band = sweeps
      ? { ...written, from: turned(written.to), to: turned(written.from) }
      : listAt(written, []).map(turned);
    doc.replace(setAt(setAt(doc.scenario.peek(), path, undefined), [...parent, other], band));
  };
  const measures = { frequencies: label.frequency, wavelengths: label.wavelength };
  return (
    <>
      {written !== undefined && <ChoiceRow label={label.bandBy} value={key} options={measures} onChange={measureBy} />}
      {sweeps ? (
        <Fields editor={editor} parent={path} fields={RANGES[key]} />
      ) : (
        <ListRow {...{ editor, path }} kind={key} />
      )}
      <Toggle label={label.sweep} checked={sweeps} onChange={() => doc.set(path, sweeps ? [tidy(middle, 4)] : sweep)} />
    </>
  );
}

function Angles({ editor, parent }: FieldProps) {
  const path = [...parent, "angles"];
  const written = editor.doc.get(path);
  const toggle = () => editor.doc.set(path, written === undefined ? ANGLE_SWEEP : undefined);
  return (
    <>
      <Toggle label={label.sweepAngles} checked={written !== undefined} onChange={toggle} />
      {isObject(written) && <Fields editor={editor} parent={path} fields={ANGLE_RANGE} />}
      {Array.isArray(written) && <ListRow {...{ editor, path }} kind="angles" />}
    </>
  );
}

export const band: Field = { key: "frequencies", Control: Band };
export const angles: Field = { key: "angles", Control: Angles };

/** The frequency that the scene already uses, as it is written there, so that it follows the same slider. */
export function sceneCarrier({ doc, session }: Editor): { frequency: unknown } | { wavelength: unknown } {
  const monitors = Object.values(objectAt(doc.scenario.value, ["monitors"]));
  const first = (key: string, list: string) =>
    doc.get(["waveform", key]) ?? monitors.map((monitor) => getAt(monitor, [list, 0])).find(Boolean);
  const wavelength = first("wavelength", "wavelengths");
  if (wavelength !== undefined && doc.get(["waveform", "frequency"]) === undefined) return { wavelength };
  return { frequency: first("frequency", "frequencies") ?? tidy(session.plan.value?.center_frequency ?? 1, 6) };
}

/** A band of that one frequency. */
export function atSceneFrequency(editor: Editor): JsonObject {
  const carrier = sceneCarrier(editor);
  return "wavelength" in carrier ? { wavelengths: [carrier.wavelength] } : { frequencies: [carrier.frequency] };
}

/** The sweep that another monitor already has, or else the scene's one frequency. */
export function overSceneBand(editor: Editor): JsonObject {
  const bands = Object.values(objectAt(editor.doc.scenario.value, ["monitors"])).flatMap((monitor) =>
    Object.keys(RANGES).flatMap((key) => {
      const range = getAt(monitor, [key]);
      return isObject(range) && getAt(monitor, ["type"]) !== "resonances" ? [{ [key]: range }] : [];
    }),
  );
  return bands[0] ?? atSceneFrequency(editor);
}
