// Imports that scripts/plugins.js provides.

/** The bindings of crates/wasm. Strings that come back are JSON. */
declare module "huygens:solver" {
  type Backend = import("./protocol/types").Backend;
  type BlochMode = import("./protocol/types").BlochMode;
  type Dimension = import("./protocol/types").Dimension;
  type Frame = import("./protocol/types").Frame;
  type Progress = import("./protocol/types").Progress;
  type Quantity = import("./protocol/types").Quantity;
  type ShareQuery = import("./protocol/types").ShareQuery;
  type Slice = import("./protocol/types").Slice;
  type SteadyOverlay = import("./protocol/types").SteadyOverlay;
  type SteadyBand = import("./protocol/types").SteadyBand;
  type Stretch = import("./protocol/types").Stretch;
  type Strokes = import("./protocol/types").Strokes;
  type Picture = Omit<Frame, "quantity" | "progress" | "over" | "slice">;

  export function initSync(options: {
    module: WebAssembly.Module;
    memory?: WebAssembly.Memory;
    thread_stack_size?: number;
  }): void;
  export function throwOnAbort(): void;
  export function observeDiagnostics(observer: (json: string) => void): void;
  export function check(scenario: string, memoryLimit: number): string;
  export function cleanJson(file: Uint8Array): string;
  export function evaluate(scenario: string, field: string, dimension: Dimension): number;
  export function materialLibrary(): string;
  export function materialCurves(scenario: string, material: string): string;
  export function encodeLink(scenario: string): string;
  export function decodeLink(link: string): string;

  export class Simulation {
    constructor(scenario: string, threads: number, memoryLimit: number, backend: Backend);
    isWaiting(): boolean;
    plan(): string;
    progress(): Progress;
    advanceFor(milliseconds: number): void;
    idle(steps: number): void;
    frame(quantity: Quantity, maxSide: number): Picture;
    slice(quantity: Quantity, slice: Slice, maxSide: number): Picture;
    traces(): string;
    result(): string;
    theory(): string;
    elementShare(query: ShareQuery): Float64Array | undefined;
    free(): void;
    // In the full module only.
    blochMode(mode: BlochMode, quantity: Quantity): Picture | undefined;
    keepSteady(memoryLimit: number): boolean;
    resume(): void;
    keepsSteady(): boolean;
    intoSteady(): SteadyField | undefined;
  }

  export class SteadyField {
    constructor(scenario: string, threads: number, memoryLimit: number, frequencies: number[], spareBytes: number);
    band(): SteadyBand;
    advanceFor(milliseconds: number): number | undefined;
    seek(frequency: number, periods: number): void;
    slice(quantity: Quantity, slice: Slice, maxSide: number): Picture;
    free(): void;
    // In the full module only.
    draw(frequency: number, overlays: SteadyOverlay[], slices: readonly Slice[], isFlat: boolean): void;
    strokes(periods: number): Strokes[];
  }

  export class Superposition {
    constructor(scenario: string, threads: number, memoryLimit: number);
    runs(): number;
    sliders(scenario: string): string;
    covers(scenario: string): boolean;
    advanceFor(milliseconds: number): boolean;
    simulation(scenario: string): Simulation;
    free(): void;
  }

  export function initThreadPool(threads: number): Promise<void>;
  export function wbg_rayon_start_worker(receiver: number): void;

  // In the full module only.
  export class Wavelets {
    constructor(scenario: string, farField: string, frequency: number);
    choose(stretch: Stretch): Float64Array;
    frame(periods: number): Picture;
    free(): void;
  }
  export function openGpu(needsHardware: boolean, onAnswer: () => void): boolean;
  export function importMaterial(file: Uint8Array, options: string): string;
  export function importMesh(file: Uint8Array, name: string): string;
  export function readTouchstone(file: Uint8Array, name: string, unit: string): string;
  export function importForeign(file: Uint8Array, name: string, options: string): string;
  export function verify(
    scenario: string,
    threads: number,
    memoryLimit: number,
    onProgress: (note: string) => void,
  ): string;
  export function inverse(
    scenario: string,
    request: string,
    threads: number,
    memoryLimit: number,
    onNote: (note: string) => void,
  ): string;
  export function design(scenario: string, question: string, memoryLimit: number): string;
  export function classroom(scenario: string, request: string): string;
  export function monitorFiles(
    scenario: string,
    result: string,
    monitor: string,
    save: (name: string, bytes: Uint8Array<ArrayBuffer>) => void,
  ): void;
}

declare module "huygens:wasm" {
  export function wasmUrl(name: "core" | "full"): Promise<string>;
}
