import { type Diagnostic, diagnosticOf } from "./diagnostics";

/** An error in the form in which it crosses between threads. */
export interface Fault {
  /** `refused`: the scenario is at fault. `failed`: the run is. `memory` and `crashed`: the worker had to be replaced. */
  kind: "refused" | "failed" | "memory" | "crashed";
  /** Place, cause and cure, as the command line prints them. */
  message: string;
  /** Of a refusal: a path into the scenario, such as `sources[0].position`. */
  place?: string;
}

/** Why the solver did not do what was asked. */
export class HuygensError extends Error implements Fault {
  override readonly name = "HuygensError";
  readonly kind: Fault["kind"];
  readonly place?: string;
  /** Of a grid that is refused as too large: a `domain.cell` that would fit, such as `1.2 nm`. */
  readonly cell?: string;
  /** Of a refusal: its code and arguments. */
  readonly diagnostic?: Diagnostic;

  constructor({ kind, message, place }: Fault) {
    super(message);
    this.kind = kind;
    this.place = place;
    this.diagnostic = diagnosticOf(message);
    const cell = this.diagnostic?.arguments.least_cell;
    if (typeof cell === "string") this.cell = cell;
  }
}
