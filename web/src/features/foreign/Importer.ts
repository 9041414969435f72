import type { JsonObject } from "../../document/json";
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";

/** The solver refuses files of 64 MiB; no more than this is read to let it say so. */
const MAX_BYTES = 68e6;

/** `LayoutOptions` of crates/import. */
export interface LayoutOptions {
  layer?: string;
  cell?: string;
  material?: string;
  thickness?: string;
}

/** What there is to choose from in a layout: its top cells, and one's layers with their numbers of shapes. */
export interface Contents {
  cells: string[];
  layers: [name: string, shapes: number][];
}

export interface Imported {
  scenario: JsonObject;
  warnings: { message: string }[];
}

/** A layout gives its contents until a layer is named. */
export type Answer = Contents | Imported;

/** Reads a NEC deck or a GDSII layout in a worker of its own, so that the scene on show runs on. */
export class Importer {
  private readonly client = new SolverClient(browserHost(), { threads: 1, module: "full", maxMemory: true });

  constructor(readonly file: File) {}

  async read(options: LayoutOptions): Promise<Answer> {
    const bytes = new Uint8Array(await this.file.slice(0, MAX_BYTES).arrayBuffer());
    const title = this.file.name.replace(/\.\w+$/, "");
    return JSON.parse(await this.client.call("importForeign", bytes, title, JSON.stringify(options))) as Answer;
  }

  close(): void {
    this.client.close();
  }
}
