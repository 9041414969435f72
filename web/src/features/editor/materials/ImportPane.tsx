import { useEffect, useRef, useState } from "preact/hooks";
import text from "text:materialEditor";
import { freeKey, type JsonObject, listAt, objectAt, textAt } from "../../../document/json";
import type { FittedMaterial, ImportOptions, Session } from "../../../solver/session";
import { Button } from "../../../ui/Button";
import { formatPercent } from "../../../ui/format";
import { useLoaded } from "../../../ui/hooks";
import { said } from "../../../ui/language";
import { Notice } from "../../../ui/Notice";
import { Figures } from "../../../views/panels/Figures";
import { PlotView } from "../../../views/plots/PlotView";
import type { Editor } from "../core/Editor";
import { MATERIAL_PRESETS } from "../core/presets";
import { ChoiceRow } from "../form/fields";
import { TextRow } from "../form/rows";
import { isLight, LIGHT_SPEED, materialPlots } from "./curves";

/** The importer refuses files well below this size; no more than this is read to let it say so. */
const MAX_FILE_BYTES = 8e6;
const POLE_COUNTS = Object.fromEntries(Array.from({ length: 13 }, (_, count) => [count, String(count)]));
const DEFAULT_POLES = 8;
/** The units of the band's fields. */
const BAND_SCOPE = { version: 1, units: { length: "nm", frequency: "GHz" }, domain: { size: [1, 1] } };
/** Stands for an end that is left open, Hz. */
const OPEN_END = [1, 1e20] as const;

const isBuiltIn = (name: string) => MATERIAL_PRESETS[name]?.value === name;

/** The ends of the band to fit as they were typed, the lower frequency first: wavelengths for light. */
type Ends = [string, string];

const readEnd = async (session: Session, typed: string, light: boolean) =>
  typed ? session.evaluate(BAND_SCOPE, typed, light ? "length" : "frequency") : 0;

/** In Hz. */
async function bandOf(session: Session, ends: Ends, light: boolean): Promise<ImportOptions["band"]> {
  const hertz = async (end: 0 | 1) => {
    const value = await readEnd(session, ends[end], light);
    return value > 0 ? 1e9 * (light ? LIGHT_SPEED / value : value) : OPEN_END[end];
  };
  return ends.some(Boolean) ? [await hertz(0), await hertz(1)] : undefined;
}

function BandRows(props: { session: Session; ends: Ends; light: boolean; onChange: (ends: Ends) => void }) {
  const { session, ends, light, onChange } = props;
  const row = (label: string, end: 0 | 1) => (
    <TextRow
      unit={light ? BAND_SCOPE.units.length : BAND_SCOPE.units.frequency}
      label={label}
      value={ends[end]}
      placeholder={text.all}
      read={(typed) => readEnd(session, typed, light)}
      onCommit={(typed) => onChange(ends.with(end, typed) as Ends)}
    />
  );
  return (
    <>
      {row(text.fitFrom, light ? 1 : 0)}
      {row(text.fitTo, light ? 0 : 1)}
    </>
  );
}

/** The names that the scene defines or uses. A material of its own would hide one of the library's. */
function namesInUse(scenario: JsonObject): JsonObject {
  const holders = [...listAt(scenario, ["objects"]), ...listAt(scenario, ["domain", "layers"])];
  const used = [
    ...holders.map((holder) => textAt(holder, ["material"])),
    ...["background", "substrate"].map((key) => textAt(scenario, ["domain", key])),
  ];
  return { ...Object.fromEntries(used.map((name) => [name, true])), ...objectAt(scenario, ["materials"]) };
}

function Fit({ fit }: { fit: FittedMaterial }) {
  const figures = [
    { label: text.rmsError, value: formatPercent(fit.error) },
    { label: text.largestError, value: formatPercent(fit.largest_error) },
    { label: text.poles, value: String(fit.pole_count) },
  ];
  const plots = materialPlots([
    { curves: fit.measured, name: text.measured, look: { dots: true } },
    { curves: fit.fitted, name: text.fitted },
  ]);
  return (
    <>
      <Figures figures={figures} />
      {fit.notes.map((note) => (
        <p key={note} class="warning">
          {said(note)}
        </p>
      ))}
      {plots.map((plot) => (
        <PlotView key={plot.id} plot={plot} />
      ))}
    </>
  );
}

interface ImportPaneProps {
  editor: Editor;
  file: File;
  onUse: (name: string, definition: unknown) => void;
}

/** From one file of measured constants to a material: its unit if that is in doubt, the fit, and its error. */
export function ImportPane({ editor, file, onUse }: ImportPaneProps) {
  const { doc, session } = editor;
  const [options, setOptions] = useState<ImportOptions & { ends: Ends }>({ ends: ["", ""] });
  const [units, setUnits] = useState<Record<string, string>>({});
  const [light, setLight] = useState<boolean | undefined>(undefined);
  const stem = file.name.replace(/\.[^.]*$/, "").slice(0, 40) || "measured";
  const taken = namesInUse(doc.scenario.value);
  const [name, setName] = useState(freeKey({ ...MATERIAL_PRESETS, ...taken }, stem));
  const [asksToReplace, setAsking] = useState(false);
  const { value: answer } = useLoaded(async () => {
    try {
      const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES).arrayBuffer());
      const { ends, ...rest } = options;
      const result = await session.importMaterial(bytes, {
        ...rest,
        band: await bandOf(session, ends, light ?? false),
      });
      if (result.outcome === "fitted") setLight(isLight(result.measured.frequencies[0] ?? 0));
      else setUnits(Object.fromEntries(result.choices.map(({ value, label }) => [value, label])));
      return { options, result };
    } catch (error) {
      return { options, refusal: said((error as Error).message) };
    }
  }, [options]);
  const busy = answer?.options !== options;
  const result = answer?.result;
  const fit = result?.outcome === "fitted" ? result : undefined;
  // A click applies the text that was being typed, so the fit that it asks for may be yet to come.
  const [wantedName, setWanted] = useState<string | undefined>(undefined);
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (busy || wantedName === undefined) return;
    setWanted(undefined);
    const refused = fields.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    if (refused) refused.focus();
    else if (fit) onUse(wantedName, fit.material);
  }, [answer, wantedName]);
  const rename = (typed: string) => {
    if (!typed || isBuiltIn(typed)) throw new Error(text.reservedName);
    setName(typed);
    setAsking(false);
  };
  const chooseUnit = (unit: string) => setOptions({ ...options, unit, ends: ["", ""] });
  return (
    <div class="material-pane" aria-busy={busy}>
      <div ref={fields} class="fields">
        <h3>{file.name}</h3>
        {options.unit && <ChoiceRow label={text.unit} value={options.unit} options={units} onChange={chooseUnit} />}
        {light !== undefined && (
          <>
            <BandRows
              {...{ session, light }}
              ends={options.ends}
              onChange={(ends) => setOptions({ ...options, ends })}
            />
            <ChoiceRow
              label={text.mostPoles}
              value={String(options.max_poles ?? DEFAULT_POLES)}
              options={POLE_COUNTS}
              onChange={(count) => setOptions({ ...options, max_poles: Number(count) })}
            />
            <TextRow label={text.name} value={name} onCommit={rename} />
          </>
        )}
        {fit && !asksToReplace && (
          <Button primary onClick={() => (Object.hasOwn(taken, name) ? setAsking(true) : setWanted(name))}>
            {text.use}
          </Button>
        )}
        {fit && asksToReplace && (
          <Notice
            tone="info"
            title={text.nameInUse(name)}
            actions={
              <>
                <Button primary onClick={() => setWanted(freeKey(taken, name))}>
                  {text.keepBoth(freeKey(taken, name))}
                </Button>
                <Button onClick={() => setWanted(name)}>{text.replace}</Button>
              </>
            }
          />
        )}
        <p role="status" class="muted">
          {busy && text.fitting}
        </p>
      </div>
      <div class="material-plots stack">
        {answer?.refusal && <Notice title={text.notImported(file.name)}>{answer.refusal}</Notice>}
        {result?.outcome === "question" && (
          <Notice
            tone="info"
            title={said(result.text)}
            actions={result.choices.map(({ value, label }) => (
              <Button key={value} onClick={() => chooseUnit(value)}>
                {said(label)}
              </Button>
            ))}
          />
        )}
        {fit && <Fit fit={fit} />}
      </div>
    </div>
  );
}
