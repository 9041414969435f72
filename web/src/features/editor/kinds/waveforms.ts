import label from "text:field";
import kindStrings from "text:kind";
import type { Kind } from "../core/kind";
import { sceneCarrier } from "../form/band";
import { quantity } from "../form/fields";

const carrier = [
  quantity("frequency", label.frequency, "frequency", { optional: true, excludes: ["wavelength"] }),
  quantity("wavelength", label.wavelength, "length", { optional: true, excludes: ["frequency"] }),
];

export const WAVEFORMS: Record<string, Kind> = {
  pulse: {
    label: kindStrings.pulse,
    fields: [...carrier, quantity("bandwidth", label.bandwidth, "frequency", { optional: true })],
    initial: sceneCarrier,
  },
  continuous: {
    label: kindStrings.continuous,
    fields: [...carrier, quantity("ramp", label.ramp, "time", { optional: true })],
    initial: sceneCarrier,
  },
  gaussian: {
    label: kindStrings.gaussian,
    fields: [quantity("delay", label.delay, "time")],
    initial: () => ({ delay: "30 steps" }),
  },
};
