/** Plots as plain data. Monitors describe them; this folder draws, reads out and exports them. */

import type { ComponentChildren } from "preact";

export interface Axis {
  label: string;
  unit: string;
  /** Whether the unit takes an SI prefix to suit the values. */
  si?: boolean;
  /** Default: the range of the values. */
  range?: readonly [number, number];
  /** Values that the default range takes in too. */
  includes?: readonly number[];
  /** The default range goes no lower. */
  floor?: number;
  log?: boolean;
  /** Whether only whole numbers get a tick. */
  whole?: boolean;
}

export interface Scale {
  toPixel: (value: number) => number;
  toValue: (pixel: number) => number;
  from: number;
  to: number;
  ticks: { pixel: number; text: string }[];
  title: string;
}

export interface Series {
  label: string;
  x: readonly number[];
  y: readonly number[];
  /** Index into the palette. Default: the series' own index. */
  color?: number;
  role?: "overlay" | "theory" | "pinned";
  dashed?: boolean;
  /** Whether only its samples are drawn, as measurements are. */
  dots?: boolean;
  /** Series of one group share a line of the legend, under this name. */
  group?: string;
}

interface Titled {
  /** Stays the same from run to run, so that a view or a pinned result can name the plot. */
  id: string;
  title: string;
  x: Axis;
  y: Axis;
  /** Whether it is what its monitor is for, and so is shown before any other. */
  leads?: boolean;
  /** What the reader must know to read it rightly. */
  note?: string;
  /** A further line for the legend. */
  caption?: string;
  /** Says what a click does. It stays out of saved files. */
  help?: string;
  /** Says what the keys do, for a `Chart` that takes them itself and has no cursor. */
  keyHelp?: string;
  /** Draws it in place of the usual chart, as an `<svg>`. Cursor, legend and exports stay those of its kind. */
  Chart?: (props: CursorProps & { plot: never }) => ComponentChildren;
}

export interface LinePlot extends Titled {
  kind: "line";
  series: Series[];
  /** Whether x is simulated time, so that the plot can follow the animation. */
  timed?: boolean;
  /** Whether the samples stand apart, each on a stem, rather than on a curve. */
  stems?: boolean;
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
  /** Whether angles run as theta does, so that a pattern over ground lies above it. */
  clockwise?: boolean;
}

export interface MapPlot extends Titled {
  kind: "map";
  columns: readonly number[];
  rows: readonly number[];
  /** By row, then column. NaN where there is none. */
  values: readonly (readonly number[])[];
  z: Axis;
  colors: "sequential" | "diverging" | "cyclic";
  /** For a `Chart` that can show it in dB. */
  scale?: "linear" | "db";
  /** SVG to lay over the map, such as arrows or outlines. */
  marks?: (x: Scale, y: Scale) => ComponentChildren;
}

export type CurvePlot = LinePlot | PolarPlot;
export type Plot = CurvePlot | MapPlot;

/** The index of the x under the cursor, counted along the first series. */
export interface CursorProps {
  width: number;
  cursor: number | undefined;
  onCursor: (index: number | undefined) => void;
}
