import { type ComponentType, createContext } from "preact";

/** Of a plot. */
export interface Axis {
  label: string;
  unit: string;
}

/** The steady state's part of the page, which loads on demand. */
export interface SteadyView {
  /** Chooses between a pulse and its steady state, and the frequency. */
  Bar: ComponentType;
  /** Chooses what is drawn over the field, while `isOpen`. */
  Menu: ComponentType<{ isOpen: boolean; onClose: () => void }>;
  /** Where the frequency on show lies along a plot's axis. */
  markOn(axis: Axis): number | undefined;
  /** What a click does at a place along that axis, if it is a spectrum's. */
  pickerOn(axis: Axis): ((place: number) => void) | undefined;
  saveSvg(canvas: HTMLCanvasElement): void;
}

export interface Steady {
  view: SteadyView | undefined;
  isPulsed: boolean;
  /** Has `view` loaded. A pulse's loads unasked. */
  load(): void;
}

/** Given round a time-domain scene whose field is on show. */
export const SteadyScope = createContext<Steady | undefined>(undefined);
