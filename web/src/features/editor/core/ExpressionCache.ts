import { signal } from "@preact/signals";
import { getAt, type JsonObject, objectAt, textAt } from "../../../document/json";
import { scopeOf, splitOffset } from "../../../document/quantity";
import type { SceneDocument } from "../../../document/SceneDocument";
import type { Dimension, Session } from "../../../solver/session";

const DEFAULT_INDICES = ["i", "j", "k"];

/** The values of the scenario's expressions. The solver works them out; this remembers them for drawing. */
export class ExpressionCache {
  private readonly known = new Map<string, { scope: string; value: number | undefined }>();
  private readonly arrivals = signal(0);

  constructor(
    private readonly doc: SceneDocument,
    private readonly session: Session,
  ) {}

  /** The scope of the first copy of `entry`: its repeat indices are all 0. */
  private scope(entry: unknown): JsonObject {
    const scope = scopeOf(this.doc.scenario.value);
    const repeats = [getAt(entry, ["repeat"]) ?? []].flat();
    const indices = repeats.map(
      (repeat, depth) => [textAt(repeat, ["index"]) || (DEFAULT_INDICES[depth] ?? ""), 0] as const,
    );
    return { ...scope, parameters: { ...objectAt(scope, ["parameters"]), ...Object.fromEntries(indices) } };
  }

  /** Rejects with the solver's refusal. */
  evaluate(text: string, dimension: Dimension, entry?: unknown): Promise<number> {
    return this.session.evaluate(this.scope(entry), text, dimension);
  }

  /** The last known value. An effect that asks runs again when a newer one arrives. */
  of(value: unknown, dimension: Dimension, entry?: unknown): number | undefined {
    if (typeof value !== "string") return typeof value === "number" ? value : undefined;
    void this.arrivals.value;
    // A drag changes only the offset, and so need not wait for the solver.
    const { stem, offset } = splitOffset(value);
    const [key, scope] = [`${dimension} ${stem}`, JSON.stringify(scopeOf(this.doc.scenario.value))];
    const last = this.known.get(key);
    if (last?.scope !== scope) {
      const asked = { scope, value: last?.value };
      this.known.set(key, asked);
      void this.evaluate(stem, dimension, entry)
        .catch(() => undefined)
        .then((answer) => {
          asked.value = answer;
          this.arrivals.value++;
        });
    }
    return last?.value === undefined ? undefined : last.value + offset;
  }
}
