import { useState } from "preact/hooks";
import { freeKey, objectAt } from "../../document/json";
import type { FittedMaterial, ImportOptions } from "../../engine/types";
import { PlotView } from "../../plots/PlotView";
import { materialEditorStrings as text } from "../../strings/materials";
import { Button } from "../../ui/Button";
import { formatPercent, tidy } from "../../ui/format";
import { useLoaded } from "../../ui/hooks";
import { Notice } from "../../ui/Notice";
import { TextField } from "../../ui/TextField";
import { Figures } from "../../viewer/Figures";
import type { Editor } from "../Editor";
import { ChoiceRow } from "../form/fields";
import { MATERIAL_PRESETS } from "../form/material";
import { Row } from "../form/rows";
import { isLight, LIGHT_SPEED, materialPlots } from "./curves";

/** The importer refuses files well below this size; no more than this is read to let it say so. */
const MOST_FILE_BYTES = 8e6;
const POLE_COUNTS = Object.fromEntries(Array.from({ length: 13 }, (_, count) => [count, String(count)]));
const DEFAULT_POLES = 8;
/** The units of the band's fields. */
const BAND_SCOPE = { version: 1, units: { length: "nm", frequency: "GHz" }, domain: { size: [1, 1] } };
/** Stands for an end that is left open, Hz. */
const OPEN_END = [1, 1e20] as const;

const isBuiltIn = (name: string) => MATERIAL_PRESETS[name]?.value === name;

interface OptionsProps {
  editor: Editor;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

/** The part of the file that is fitted: wavelengths for light, and otherwise frequencies. */
function BandRows({ editor, options, onChange, light }: OptionsProps & { light: boolean }) {
  const band = options.band ?? OPEN_END;
  const row = (label: string, end: 0 | 1) => {
    const commit = async (typed: string) => {
      const value = typed ? await editor.session.evaluate(BAND_SCOPE, typed, light ? "length" : "frequency") : 0;
      const hertz = value > 0 ? 1e9 * (light ? LIGHT_SPEED / value : value) : OPEN_END[end];
      onChange({ ...options, band: end ? [band[0], hertz] : [hertz, band[1]] });
    };
    const shown = light ? (1e9 * LIGHT_SPEED) / band[end] : band[end] / 1e9;
    const value = band[end] === OPEN_END[end] ? "" : String(tidy(shown, 6));
    return (
      <Row label={label} unit={light ? BAND_SCOPE.units.length : BAND_SCOPE.units.frequency}>
        <TextField {...{ label, value }} placeholder={text.all} onCommit={commit} />
      </Row>
    );
  };
  return (
    <>
      {row(text.fitFrom, light ? 1 : 0)}
      {row(text.fitTo, light ? 0 : 1)}
    </>
  );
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
          {note}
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
  const [options, setOptions] = useState<ImportOptions>({});
  const [units, setUnits] = useState<Record<string, string>>({});
  const [light, setLight] = useState<boolean | undefined>(undefined);
  const stem = file.name.replace(/\.[^.]*$/, "").slice(0, 40) || "measured";
  const taken = { ...MATERIAL_PRESETS, ...objectAt(doc.scenario.value, ["materials"]) };
  const [name, setName] = useState(freeKey(taken, stem));
  const { value: answer } = useLoaded(async () => {
    try {
      const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
      const result = await session.importMaterial(bytes, options);
      if (result.outcome === "fitted") setLight(isLight(result.measured.frequencies[0] ?? 0));
      else setUnits(Object.fromEntries(result.choices.map(({ value, label }) => [value, label])));
      return { options, result };
    } catch (error) {
      return { options, refusal: (error as Error).message };
    }
  }, [options]);
  const busy = answer?.options !== options;
  const result = answer?.result;
  const fit = result?.outcome === "fitted" ? result : undefined;
  const rename = (typed: string) => {
    if (!typed || isBuiltIn(typed)) throw new Error(text.reservedName);
    setName(typed);
  };
  const chooseUnit = (unit: string) => setOptions({ ...options, unit, band: undefined });
  return (
    <div class="material-pane" aria-busy={busy}>
      <div class="fields">
        <h3>{file.name}</h3>
        {options.unit && <ChoiceRow label={text.unit} value={options.unit} options={units} onChange={chooseUnit} />}
        {light !== undefined && (
          <>
            <BandRows {...{ editor, options, light }} onChange={setOptions} />
            <ChoiceRow
              label={text.mostPoles}
              value={String(options.max_poles ?? DEFAULT_POLES)}
              options={POLE_COUNTS}
              onChange={(count) => setOptions({ ...options, max_poles: Number(count) })}
            />
            <Row label={text.name}>
              <TextField label={text.name} value={name} onCommit={rename} />
            </Row>
          </>
        )}
        {fit && !busy && (
          <Button primary onClick={() => onUse(name, fit.material)}>
            {text.use}
          </Button>
        )}
        <p role="status" class="muted">
          {busy && text.fitting}
        </p>
      </div>
      <div class="material-plots">
        {answer?.refusal && <Notice title={text.notImported(file.name)}>{answer.refusal}</Notice>}
        {result?.outcome === "question" && (
          <Notice
            tone="info"
            title={result.text}
            actions={result.choices.map(({ value, label }) => (
              <Button key={value} onClick={() => chooseUnit(value)}>
                {label}
              </Button>
            ))}
          />
        )}
        {fit && <Fit fit={fit} />}
      </div>
    </div>
  );
}
