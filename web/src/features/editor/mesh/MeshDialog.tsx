/** Asks for an STL file's unit, which the format lacks, and for the scene that its body goes into. */
import { useState } from "preact/hooks";
import common from "text:common";
import text from "text:mesh";
import { type JsonObject, prettyJson } from "../../../document/json";
import { quantityText } from "../../../document/quantity";
import { sceneKindOf } from "../../../document/sceneKind";
import type { Dimension, HuygensError, ImportedMesh } from "../../../solver/session";
import { Button } from "../../../ui/Button";
import { Choice } from "../../../ui/Choice";
import { Dialog } from "../../../ui/Dialog";
import { formatNumber, formatSi, tidy, withUnit } from "../../../ui/format";
import { useLoaded } from "../../../ui/hooks";
import { said } from "../../../ui/language";
import { Notice } from "../../../ui/Notice";
import { Style } from "../../../ui/Style";
import type { Vector } from "../../../views/geometry/space";
import { isHeavy } from "../../../views/panels/useRun";
import type { Editor } from "../core/Editor";
import { materialOf } from "../core/presets";
import { sceneCarrier } from "../form/band";
import css from "./mesh.css";
import * as scenes from "./scenes";

const MAX_MEGABYTES = 8;
const UNITS = Object.keys(scenes.LENGTH_UNITS) as scenes.LengthUnit[];

interface MeshFile extends ImportedMesh {
  /** In the scene's length unit. */
  metres: number;
  /** The scene's frequency, or 0. */
  hertz: number;
}

async function read(editor: Editor, file: File): Promise<MeshFile> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(text.tooLarge(MAX_MEGABYTES));
  const mesh = await editor.session.importMesh(new Uint8Array(await file.arrayBuffer()), file.name);
  const inSceneUnits = (what: string, dimension: Dimension) =>
    editor.numbers.evaluate(what, dimension).catch(() => NaN);
  const carrier = sceneCarrier(editor);
  const frequency =
    "frequency" in carrier ? quantityText(carrier.frequency) : `c/(${quantityText(carrier.wavelength)})`;
  const hertz = (await inSceneUnits(frequency, "frequency")) / (await inSceneUnits("1 Hz", "frequency"));
  return { ...mesh, metres: tidy(1 / (await inSceneUnits("1 m", "length"))), hertz: tidy(hertz || 0, 4) };
}

/** One way to go on. */
interface Action {
  label: string;
  detail: string;
  caution?: string;
  /** Absent if it would leave a scene that cannot run. */
  run?: () => void | Promise<void>;
}

async function actionsFor(editor: Editor, name: string, mesh: MeshFile, unit: scenes.LengthUnit): Promise<Action[]> {
  const { doc, session } = editor;
  const [scenario, plan, metres] = [doc.scenario.value, session.plan.value, scenes.LENGTH_UNITS[unit]];
  const material = materialOf(editor.material.value);
  const entry = { shape: "mesh", name, material, scale: `1 ${unit}`, stl: mesh.stl };
  const hertz = scenes.frequencyFor(Math.max(...mesh.size) * metres, mesh.hertz);
  const alone = { ...entry, material: (typeof material === "string" && doc.get(["materials", material])) || material };
  const scattering: Action = {
    label: text.newScene,
    detail: text.newSceneDetail(formatSi(hertz, "Hz")),
    run: () =>
      editor.open(scenes.scatteringScene(name.replace(/\.stl$/i, ""), { entry: alone, size: mesh.size }, unit, hertz)),
  };
  if (sceneKindOf(scenario) !== "volume" || !plan?.space || !mesh.metres) return [scattering];

  const [space, cell] = [plan.space, Math.min(...plan.cell)];
  const size = mesh.size.map((side) => tidy((side * metres) / mesh.metres, 6)) as Vector;
  const center = scenes.placeFor(size, space, cell);
  const add = async (to: JsonObject) => {
    const next = scenes.withBody(to, { ...entry, center });
    // Several meshes together can be more than a scenario holds.
    await session.cleanJson(prettyJson(next));
    doc.replace(next);
    editor.select(editor.entries("objects").slice(-1));
  };
  const misfit = scenes.misfitOf(size, center, space, cell);
  const place = center.some(Boolean) ? text.beside : text.centred;
  const asItIs = {
    label: text.add,
    detail: `${place} ${misfit ? text.misfits[misfit] : ""}`,
    run: () => add(scenario),
  };
  if (!misfit) return [asItIs, scattering];

  const ends = await Promise.all(
    scenes.atSliderEnds(scenario).map((end) =>
      session.check(end).then(
        ({ space }) => space,
        () => undefined,
      ),
    ),
  );
  const fitted = scenes.fittedScene(scenario, size, center, space, cell, ends);
  const lengths = (values: number[]) => sizeText(values, plan.length_unit);
  const detail = `${place} ${text.fitDetail(lengths(fitted.lengths), lengths([fitted.cell]))}`;
  const fitting = { label: text.fit, detail, run: () => add(fitted.scenario) };
  try {
    const planned = await session.check(scenes.withBody(fitted.scenario, { ...entry, center }));
    if (!isHeavy(planned)) return [fitting, scattering, asItIs];
    return [scattering, { ...fitting, caution: text.heavy(formatSi(planned.cost.bytes, "B")) }, asItIs];
  } catch (error) {
    const { cell: tooFine, message } = error as HuygensError;
    return [
      scattering,
      asItIs,
      { label: text.fit, detail: text.cannotRun(tooFine ? text.tooManyCells(lengths([fitted.cell])) : said(message)) },
    ];
  }
}

const sizeText = (sides: number[], unit: string) => withUnit(sides.map((side) => formatNumber(side)).join(" × "), unit);

function ImportForm(props: { editor: Editor; name: string; mesh: MeshFile; onClose: () => void }) {
  const { editor, name, mesh, onClose } = props;
  // CAD programs write millimetres far more often than a scene's default of metres.
  const own = UNITS.find((each) => each !== "m" && scenes.LENGTH_UNITS[each] === mesh.metres);
  const [unit, setUnit] = useState(own ?? "mm");
  const [isRefused, setRefused] = useState(false);
  const { value: ways } = useLoaded(
    async () => ({ unit, actions: await actionsFor(editor, name, mesh, unit) }),
    [unit, editor.doc.scenario.value, editor.session.plan.value],
  );
  const isStale = ways?.unit !== unit;
  const run = (action: Action) => Promise.resolve(action.run?.()).then(onClose, () => setRefused(true));
  return (
    <div class="mesh-questions">
      <p>{text.whichUnit}</p>
      <Choice label={text.unit} value={unit} options={UNITS.map((each) => [each, each])} onChange={setUnit} />
      <p role="status">
        {text.measures} <b>{sizeText(mesh.size, unit)}</b>.
      </p>
      {isRefused && <Notice title={text.notAdded(name)}>{text.together}</Notice>}
      {!ways && <p class="muted">{common.loading}</p>}
      {ways?.actions.map((action, index) => (
        <div key={action.label} class="way flow">
          <Button primary={index === 0} disabled={isStale || !action.run} onClick={() => void run(action)}>
            {action.label}
          </Button>
          <span class="muted">{action.detail}</span>
          {action.caution && <p class="warning">{action.caution}</p>}
        </div>
      ))}
    </div>
  );
}

export function MeshDialog({ editor, file }: { editor: Editor; file: File }) {
  const { value: mesh, error } = useLoaded(() => read(editor, file), [file]);
  const onClose = () => (editor.meshRequest.value = undefined);
  return (
    <Dialog title={text.title(file.name)} onClose={onClose}>
      <Style css={css} />
      {error instanceof Error && <Notice title={text.notAdded(file.name)}>{said(error.message)}</Notice>}
      {mesh && <ImportForm {...{ editor, mesh, onClose }} name={file.name} />}
      {!mesh && !error && <p class="muted">{common.loading}</p>}
    </Dialog>
  );
}
