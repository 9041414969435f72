import { cross, range } from "d3-array";
import deviceStrings from "text:device";
import opticsStrings from "text:optics";
import text from "text:port";
import type { SParametersResult as Result } from "../../../solver/protocol/types";
import { decibels, formatFixed, formatNumber, withUnit } from "../../../ui/format";
import { placeText, spectrumPlot } from "../../../views/results/spectrum";
import { type MonitorView, type PanelProps, phaseAxis } from "../../../views/results/view";
import { portLabel } from "../scene/paintSlice";
import { MeasuredChoice, withMeasured } from "./measured";

/** Below this level an S-parameter is the absorber's echo and rounding noise. */
const LOWEST_DB = -80;
/** With more ports than this, the plots show only what comes of driving the first. */
const MAX_PORTS_IN_FULL = 3;

function Matrix({ result, context }: PanelProps<Result>) {
  const { ports, s } = result;
  const entry = (to: number, from: number) => {
    const [size = 0, phase = 0] = [s.amplitude, s.phase].map((part) => part[context.frequency]?.[to]?.[from]);
    // A port whose turn has not come has no column yet.
    if (size === 0) return "–";
    return [formatFixed(decibels(size ** 2), 1), <small key="phase">{formatFixed(phase, 0)}°</small>];
  };
  const title = text.at(text.matrix(context.name), placeText(result, context.frequency, context, 4));
  return (
    <div class="matrix" tabIndex={0} role="group" aria-label={title}>
      <table>
        <caption>{text.inDb(title)}</caption>
        <tbody>
          <tr>
            {[text.receiving, ...ports].map((port, column) => (
              <th key={column} scope="col">
                {port}
              </th>
            ))}
          </tr>
          {ports.map((port, to) => (
            <tr key={to}>
              <th scope="row">{port}</th>
              {ports.map((_, from) => (
                <td key={from}>{entry(to, from)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** What wave ports tell of their modes, each with the ports that have it. */
function modeNumbers({ ports, effective_index, line_impedance }: Result) {
  const both = [
    { id: "index", label: opticsStrings.effectiveIndex, unit: "", rows: effective_index },
    { id: "line", label: deviceStrings.lineImpedance, unit: "Ω", rows: line_impedance },
  ];
  return both.flatMap(({ rows, ...rest }) => {
    const curves = ports.map((port, at) => ({ label: portLabel(port), y: rows?.map((row) => row[at] ?? 0) ?? [] }));
    return rows ? { ...rest, curves: curves.filter(({ y }) => y.some(Boolean)) } : [];
  });
}

export const sParametersView: MonitorView<Result> = {
  Panel: (props) => (
    <>
      <Matrix {...props} />
      <MeasuredChoice {...props} />
    </>
  ),
  figures: (result, { frequency }) =>
    modeNumbers(result).flatMap(({ label, unit, curves }) =>
      curves.slice(0, MAX_PORTS_IN_FULL).map(({ label: port, y }) => ({
        label: `${label} (${port})`,
        value: y[frequency] ? withUnit(formatNumber(y[frequency], 4), unit) : "–",
      })),
    ),
  plots(result, context) {
    if (result.frequencies.length < 2) return [];
    const [{ name }, count] = [context, result.ports.length];
    // The matrix is symmetric, so its upper half would lie on its lower.
    const pairs = cross(range(count > MAX_PORTS_IN_FULL ? 1 : count), range(count)).filter(([from, to]) => to >= from);
    const curves = (part: number[][][], shown: (value: number) => number) =>
      pairs.map(([from, to]) => ({
        label: `S${to + 1}${count > 9 ? "," : ""}${from + 1}`,
        y: part.map((matrix) => shown(matrix[to]?.[from] ?? 0)),
      }));
    const y = { label: "|S|", unit: "dB", includes: [0], floor: LOWEST_DB };
    const levels = curves(result.s.amplitude, (size) => decibels(size ** 2));
    const phases = curves(result.s.phase, (phase) => phase);
    return [
      withMeasured(
        spectrumPlot({ id: `matrix:${name}`, title: text.matrix(name), y, leads: true }, levels, result, context),
        pairs,
        result,
        context,
      ),
      spectrumPlot({ id: `phase:${name}`, title: text.phases(name), y: phaseAxis() }, phases, result, context),
      ...modeNumbers(result).map(({ id, label, unit, curves }) =>
        spectrumPlot({ id: `${id}:${name}`, title: `${label} (${name})`, y: { label, unit } }, curves, result, context),
      ),
    ];
  },
};
