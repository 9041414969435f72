import { effect } from "@preact/signals";
import type { SolverClient } from "../client/SolverClient";
import type { Plan } from "../protocol/types";
import type { SessionState } from "./SessionState";

/** A result must stand this long before its sources are run one by one, so that dragging another slider costs nothing. */
const IDLE_MS = 200;

/** Has the worker store a run for each source while it has nothing else to do, and asks it for their sums. */
export class Superposer {
  /** The parameters that change only amplitudes and phases. Empty unless the worker is storing the scene's runs. */
  sliders: readonly string[] = [];
  readonly dispose: () => void;
  private scenario = "";

  constructor(
    private readonly solver: SolverClient,
    private readonly state: SessionState,
  ) {
    this.dispose = effect(() => this.fillWhenIdle());
  }

  /** To be called for each scenario that is started. If the worker now shows it as a sum, gives the sum's plan. */
  async superpose(scenario: string, direct = false): Promise<Plan | undefined> {
    this.scenario = scenario;
    if (this.sliders.length === 0) return undefined;
    const isWanted = !direct && this.state.storedRuns.peek() !== undefined;
    const { plan, isCached } = await this.solver.call("superpose", scenario, isWanted);
    if (!isCached) [this.sliders, this.state.storedRuns.value] = [[], undefined];
    return plan;
  }

  private fillWhenIdle(): (() => void) | undefined {
    const { outcome, suspended, storedRuns } = this.state;
    const plan = this.state.plan.peek();
    if (!outcome.value || suspended.value || storedRuns.value || plan?.solver !== "fdtd") return;
    const over = new AbortController();
    // The plain runs go on without it, and show a crash themselves.
    const timer = setTimeout(() => void this.fill(plan, over.signal).catch(() => undefined), IDLE_MS);
    return () => {
      clearTimeout(timer);
      over.abort();
    };
  }

  private async fill(plan: Plan, over: AbortSignal): Promise<void> {
    const { solver } = this;
    const sliders = await solver.call("openStore", this.scenario, solver.threadsFor(plan), plan.cost);
    this.sliders = sliders;
    if (sliders.length === 0 || over.aborted) return;
    over.addEventListener("abort", () => void solver.call("haltStore").catch(() => undefined));
    const runs = await solver.call("fill");
    if (this.sliders === sliders) this.state.storedRuns.value = runs;
  }
}
