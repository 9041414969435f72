import type { ProbeResult } from "../engine/types";
import { plotStrings as text } from "../strings/plots";
import { formatFixed, formatSi } from "../ui/format";
import { amplitudeAxis, fieldUnit, type MonitorView, PHASE_AXIS, spectrumPlot, timePlot } from "./view";

export const probeView: MonitorView<ProbeResult> = {
  plots({ time, fields, frequencies, spectrum }, { name, plan }) {
    // The field out of the plane comes first, and owns the probe's plain id.
    const order = plan.components[0]?.startsWith("H") ? ["H", "E"] : ["E", "H"];
    const components = (field: string) => Object.keys(fields).filter((component) => component.startsWith(field));
    const spectra = (labels: string[], part: "amplitude" | "phase") =>
      labels.map((label) => ({ label, x: frequencies, y: spectrum[label]?.[part] ?? [] }));
    const id = `probe:${name}`;
    const traces = order.map((field, index) =>
      timePlot(
        index ? `${id}:${field}` : id,
        text.probeField(name, field),
        { label: field, unit: fieldUnit(field), si: true },
        components(field).map((label) => ({ label, x: time, y: fields[label] ?? [] })),
      ),
    );
    if (frequencies.length === 1) return traces;
    return [
      ...traces,
      ...order.map((field, index) =>
        spectrumPlot(
          index ? `spectrum:${name}:${field}` : `spectrum:${name}`,
          text.probeSpectrum(name, field),
          amplitudeAxis(field),
          spectra(components(field), "amplitude"),
          plan,
        ),
      ),
      spectrumPlot(`phase:${name}`, text.probePhase(name), PHASE_AXIS, spectra(Object.keys(fields), "phase"), plan),
    ];
  },
  // At a single frequency the spectrum is two numbers.
  figures({ frequencies, spectrum }, { name, plan }) {
    const [component = ""] = plan.components;
    const phasors = frequencies.length === 1 ? spectrum[component] : undefined;
    if (!phasors) return [];
    return [
      { label: text.amplitudeOf(name, component), value: formatSi(phasors.amplitude[0] ?? 0, fieldUnit(component)) },
      { label: text.phase, value: `${formatFixed(phasors.phase[0] ?? 0, 1)}°` },
    ];
  },
};
