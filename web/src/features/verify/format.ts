import text from "text:verify";
import type { CheckedNumber, Verification } from "../../solver/protocol/types";
import { clamp, formatFixed, formatNumber, withUnit } from "../../ui/format";
import { said } from "../../ui/language";
import { reciprocal } from "../../views/results/spectrum";
import type { RunData } from "../../views/results/view";

const decade = (value: number) => Math.floor(Math.log10(Math.abs(value)));
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const raised = (power: number) => [...String(power)].map((sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻").join("");

/** Writes the numbers of one row with one power of ten, each to the second digit of its error bar or else the row's. */
export function writerOf({ value, estimate, unit }: CheckedNumber) {
  const size = decade(Math.abs(estimate?.value ?? value) || 1);
  const power = size < -3 || size > 5 ? 3 * Math.floor(size / 3) : 0;
  const whole = (body: string) => withUnit(power ? `${body} × 10${raised(power)}` : body, unit);
  return (number: number, error?: number) => {
    const bar = error ?? estimate?.error;
    const last = bar ? Math.max(decade(bar) - 1, size - 6) : size - 3;
    const digits = (part: number) => formatFixed(part / 10 ** power, clamp(power - last, 0, 12));
    if (error === undefined) return whole(digits(number));
    // A bar is never rounded down to nothing.
    const both = `${digits(number)} ± ${digits(Math.max(error, 10 ** last))}`;
    return whole(power ? `(${both})` : both);
  };
}

/** A number's label, with its frequency, and its monitor where the check has several. */
export function labelOf({ label, frequency, monitor }: CheckedNumber, report: Verification): string {
  const whole =
    frequency === undefined ? label : text.at(label, withUnit(formatNumber(frequency, 4), report.frequency_unit));
  return report.numbers.some((other) => other.monitor !== monitor) ? `${whole} (${monitor})` : whole;
}

/** The report with its names in the page's language. Its notes are translated as they are shown. */
export const inPageLanguage = (report: Verification): Verification => ({
  ...report,
  solver: said(report.solver),
  second: report.second && { ...report.second, solver: said(report.second.solver) },
  numbers: report.numbers.map((each) => ({ ...each, label: said(each.label), doubt: each.doubt && said(each.doubt) })),
  overlays: report.overlays.map((overlay) => ({
    ...overlay,
    x_label: said(overlay.x_label),
    y_label: said(overlay.y_label),
    curves: overlay.curves.map((curve) => ({ ...curve, label: said(curve.label) })),
  })),
});

/** Names a number's place in its band by the wavelength, where the scenario gave the monitor wavelengths. */
export function inWavelengths(report: Verification, { result, plan, byWavelength }: RunData): Verification {
  const numbers = report.numbers.map((number) => {
    const band = result.monitors[number.monitor];
    if (!number.frequency || !band || !("wavelengths" in band) || !byWavelength.includes(number.monitor)) return number;
    const wavelength = withUnit(formatNumber(reciprocal(band, number.frequency), 4), plan.length_unit);
    return { ...number, label: text.at(number.label, wavelength), frequency: undefined };
  });
  return { ...report, numbers };
}
