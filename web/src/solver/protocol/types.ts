// What the page and the worker exchange, beside the types generated from Rust.
import type {
  Comparison,
  Progress,
  Quantity,
  Rectangle,
  RunResult,
  Slice,
  StrokeMark,
  Traces,
} from "../generated/solver";

export type * from "../generated/solver";

/** A scenario as an object, or as the text of a file (comments and trailing commas allowed). */
export type ScenarioInput = object | string;

export type JsonObject = Record<string, unknown>;

/** A picture of the field at one instant. */
export interface Frame {
  quantity: Quantity;
  /** In 3D: the plane that was asked for. */
  slice?: Slice;
  width: number;
  height: number;
  /** The area that the samples tile, in the scenario's length unit. */
  extent: Rectangle;
  /** Row by row from the lowest y, in `unit`. */
  values: Float32Array;
  unit: string;
  signed: boolean;
  /** A good end for the colour scale at this instant. */
  level: number;
  /** For power flow: x, y, Sx, Sy of each arrow in turn. */
  arrows: Float32Array;
  /** The instant shown. */
  progress: Progress;
  /** Whether the pass that is pictured has ended. A run of several passes shows only its first. */
  over: boolean;
  /** For a steady state: its frequency. `level` is then the same at any instant. */
  frequency?: number;
}

/** Straight pieces that are drawn over a steady state. Each is six coordinates: those of its start and of its end. */
export interface Strokes {
  mark: StrokeMark;
  lines: Float32Array;
  arrows: Float32Array;
  /** What the longest arrow or the widest swing stands for, in SI. */
  scale: number;
}

/** The monitors and curves up to the instant that the animation shows. */
export interface Live {
  result: RunResult;
  traces: Traces;
}

/** A finished run. */
export interface Outcome extends Live {
  theory: Comparison[];
}

/** An STL file that has been read and checked. */
export interface ImportedMesh {
  /** For the scenario's key of that name. */
  stl: string;
  /** Of its bounding box, in the file's own unit. */
  size: [number, number, number];
}

/** A file as the command line writes it. */
export interface ExportedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** What steps a time-domain grid: the processor, a graphics card, or whichever is faster. */
export type Backend = "auto" | "cpu" | "gpu";

/** How the solver runs in this browser. */
export interface ThreadInfo {
  /** Whether the current run is a graphics card's. */
  isOnGpu?: boolean;
  /** Of the current run. A small grid leaves some of the pool idle. */
  threads: number;
  /** Why there is no thread pool. Absent when there is one. */
  reason?: "not_isolated" | "pool_failed" | "one_thread";
}
