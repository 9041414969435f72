/** Plots as plain data. Monitors describe them; this folder draws, reads out and exports them. */

export interface Axis {
  label: string;
  unit: string;
  /** Whether the unit takes an SI prefix to suit the values. */
  si?: boolean;
  /** Default: the range of the values. */
  range?: readonly [number, number];
}

export interface Series {
  label: string;
  x: readonly number[];
  y: readonly number[];
  /** Index into the palette. Default: the series' own index. */
  color?: number;
  role?: "overlay" | "theory" | "pinned";
}

interface Titled {
  /** Stays the same from run to run, so that a view or a pinned result can name the plot. */
  id: string;
  title: string;
  x: Axis;
  y: Axis;
}

export interface LinePlot extends Titled {
  kind: "line";
  series: Series[];
  /** Whether x is simulated time, so that the plot can follow the animation. */
  timed?: boolean;
  /** A level ruled across the plot. */
  level?: { y: number; label: string };
  /** Named stretches of the x axis, each from its `x` on. */
  sections?: { x: number; label: string }[];
}

/** A power pattern against angle in degrees. Values are linear, whatever the scale. */
export interface PolarPlot extends Titled {
  kind: "polar";
  series: Series[];
  scale: "linear" | "db";
}

export interface MapPlot extends Titled {
  kind: "map";
  columns: readonly number[];
  rows: readonly number[];
  /** By row, then column. */
  values: readonly (readonly number[])[];
  z: Axis;
  colors: "sequential" | "cyclic";
}

export type CurvePlot = LinePlot | PolarPlot;
export type Plot = CurvePlot | MapPlot;

/** The index of the x under the cursor, counted along the first series. */
export interface CursorProps {
  width: number;
  cursor: number | undefined;
  onCursor: (index: number | undefined) => void;
}
