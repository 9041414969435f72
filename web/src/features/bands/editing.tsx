/** The editor's tools and forms for a crystal's unit cell. */
import text from "text:bandsEditor";
import resultStrings from "text:bandsResult";
import { getAt, type JsonObject, listAt, objectAt, setAt, textAt } from "../../document/json";
import { unitOf } from "../../document/quantity";
import type { Editing, Setting } from "../editor/core/editing";
import type { Field, FieldProps, Kind } from "../editor/core/kind";
import { ChoiceRow, PairRow, quantity } from "../editor/form/fields";
import { QuantityInput, Row, TextRow } from "../editor/form/rows";
import { PLANE_EDITING } from "../editor/kinds";
import { SETTINGS } from "../editor/kinds/settings";
import { SHAPE_TOOLS } from "../editor/kinds/tools";
import { cornerName } from "./choice";

const SIZE = ["domain", "size"];

const isHexagonal = (scenario: JsonObject) => textAt(scenario, ["domain", "lattice"]) === "hexagonal";
const usualPath = (scenario: JsonObject) => [...(isHexagonal(scenario) ? "GMKG" : "GXMG")];

/** The paths go with the lattice, whose points have other names. */
function withLattice(scenario: JsonObject, lattice: string): JsonObject {
  const side = getAt(scenario, [...SIZE, 0]);
  const next = setAt(setAt(scenario, ["domain", "lattice"], lattice), SIZE, [side, side]);
  const names = Object.keys(objectAt(next, ["monitors"]));
  return names.reduce((own, name) => setAt(own, ["monitors", name, "path"], usualPath(next)), next);
}

function Lattice({ editor }: FieldProps) {
  const { doc } = editor;
  const scenario = doc.scenario.value;
  return (
    <>
      <ChoiceRow
        label={text.lattice}
        value={textAt(scenario, ["domain", "lattice"]) || "square"}
        options={text.lattices}
        onChange={(lattice) => doc.replace(withLattice(doc.scenario.peek(), lattice))}
      />
      {isHexagonal(scenario) ? (
        <Row label={text.period} unit={unitOf(scenario, "length")}>
          <QuantityInput
            {...{ editor, label: text.period, dimension: "length", path: [...SIZE, 0] }}
            store={(own, side) => setAt(own, SIZE, [side, side])}
          />
        </Row>
      ) : (
        <PairRow editor={editor} path={SIZE} label={text.period} />
      )}
    </>
  );
}

/** Typed as letters, with or without anything between them. */
function Path({ editor: { doc }, parent }: FieldProps) {
  const path = [...parent, "path"];
  const names = listAt(doc.scenario.value, path).map(String);
  return (
    <TextRow
      label={text.path}
      value={(names.length > 0 ? names : usualPath(doc.scenario.value)).map(cornerName).join(" ")}
      onCommit={(typed) => doc.set(path, typed.toUpperCase().replace(/[ΓГ]/g, "G").match(/\p{L}/gu) ?? undefined)}
    />
  );
}

const bands: Kind = {
  label: resultStrings.title,
  plot: "bands",
  fields: [
    { key: "path", Control: Path },
    quantity("count", text.count, "number", { fallback: 6, whole: true }),
    quantity("between", text.between, "number", { fallback: 8, whole: true }),
  ],
  initial: ({ doc }) => ({ path: usualPath(doc.scenario.peek()) }),
};

function domainField(field: Field): Field[] {
  if (field.key === "size") return [{ key: "size", Control: Lattice }];
  return ["cell", "polarization", "background", "smoothing"].includes(field.key) ? [field] : [];
}

function forCrystals(setting: Setting): Setting[] {
  if (setting.key === "waveform" || setting.key === "stop") return [];
  return [setting.key === "domain" ? { ...setting, fields: setting.fields.flatMap(domainField) } : setting];
}

const { lists } = PLANE_EDITING;

export const CRYSTAL_EDITING: Editing = {
  lists: { ...lists, monitors: { ...lists.monitors, kinds: { bands } } },
  tools: SHAPE_TOOLS,
  settings: SETTINGS.flatMap(forCrystals),
  firstMaterial: "medium",
  invitation: text.invitation,
};
