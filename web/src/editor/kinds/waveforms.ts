import { fieldStrings as label, kindStrings } from "../../strings/editor";
import { quantity } from "../form/fields";
import type { Kind } from "./kind";
import { sceneFrequency } from "./monitors";

const carrier = [
  quantity("frequency", label.frequency, "frequency", { optional: true, excludes: ["wavelength"] }),
  quantity("wavelength", label.wavelength, "length", { optional: true, excludes: ["frequency"] }),
];

export const WAVEFORMS: Record<string, Kind> = {
  pulse: {
    label: kindStrings.pulse,
    fields: [...carrier, quantity("bandwidth", label.bandwidth, "frequency", { optional: true })],
    initial: (editor) => ({ frequency: sceneFrequency(editor) }),
  },
  continuous: {
    label: kindStrings.continuous,
    fields: [...carrier, quantity("ramp", label.ramp, "time", { optional: true })],
    initial: (editor) => ({ frequency: sceneFrequency(editor) }),
  },
  gaussian: {
    label: kindStrings.gaussian,
    fields: [quantity("delay", label.delay, "time")],
    initial: () => ({ delay: "30 steps" }),
  },
};
