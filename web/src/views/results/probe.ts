import text from "text:sample";
import type { ProbeResult } from "../../solver/protocol/types";
import { formatFixed, formatSi } from "../../ui/format";
import { atChosen, spectrumPlot } from "./spectrum";
import { amplitudeAxis, fieldUnit, type MonitorView, phaseAxis, timePlot } from "./view";

const rawUnit = (component: string) => `${fieldUnit(component)}/Hz`;

export const probeView: MonitorView<ProbeResult> = {
  plots(result, context) {
    const [{ time, fields, frequencies, spectrum, raw_spectrum: raw }, { name, plan }] = [result, context];
    // The field out of the plane comes first, and owns the probe's plain id.
    const order = plan.components[0]?.startsWith("H") ? ["H", "E"] : ["E", "H"];
    const components = (field: string) => Object.keys(fields).filter((component) => component.startsWith(field));
    const spectra = (labels: string[], part: "amplitude" | "phase") =>
      labels.map((label) => ({ label, y: spectrum[label]?.[part] ?? [] }));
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
    const note = raw ? text.rawNote : undefined;
    const amplitudes = order.map((field, index) => {
      const plot = {
        id: index ? `spectrum:${name}:${field}` : `spectrum:${name}`,
        title: (raw ? text.rawSpectrum : text.probeSpectrum)(name, field),
        y: raw ? { label: text.rawAmplitude, unit: rawUnit(field), si: true } : amplitudeAxis(field),
        note,
      };
      return spectrumPlot(plot, spectra(components(field), "amplitude"), result, context);
    });
    const phase = { id: `phase:${name}`, title: text.probePhase(name), y: phaseAxis(), note };
    return [...traces, ...amplitudes, spectrumPlot(phase, spectra(Object.keys(fields), "phase"), result, context)];
  },
  // At a single frequency the spectrum is two numbers.
  figures(result, context) {
    const [{ frequencies, spectrum, raw_spectrum: raw }, { name, plan }] = [result, context];
    const [component = ""] = plan.components;
    const phasors = frequencies.length === 1 ? spectrum[component] : undefined;
    if (!phasors) return [];
    const label = atChosen((raw ? text.rawSpectrum : text.amplitudeOf)(name, component), result, context);
    const value = formatSi(phasors.amplitude[0] ?? 0, (raw ? rawUnit : fieldUnit)(component));
    return [
      { label, value, hint: raw ? text.rawNote : undefined },
      { label: phaseAxis().label, value: `${formatFixed(phasors.phase[0] ?? 0, 1)}°` },
    ];
  },
};
