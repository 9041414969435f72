import type { JsonObject } from "../../document/json";
import { contentOf } from "../../document/SceneDocument";
import { browserHost } from "../../solver/client/host";
import { SolverClient } from "../../solver/client/SolverClient";
import { HuygensError, type RunResult } from "../../solver/session";
import { isHeavy } from "../../views/panels/useRun";

/** `unrun`: it is too heavy to start unasked, or its worker failed. The student can still open its step. */
type Ending = RunResult | "refused" | "unrun";

/** Runs the scene of a step that is not on show, one at a time. */
export class SceneRunner {
  private job?: { content: string; client: SolverClient; ending?: Ending };
  private readonly unrun = new Set<string>();

  constructor(private readonly onEnd: () => void) {}

  /** How a scene's run has ended. If it has not, it is now under way in place of any other. */
  endingOf(scene: JsonObject): Ending | undefined {
    const content = contentOf(scene);
    if (this.unrun.has(content)) return "unrun";
    if (this.job?.content === content) return this.job.ending;
    this.stop();
    const client = new SolverClient(browserHost(), { threads: 1, module: "full" });
    const job: typeof this.job = (this.job = { content, client });
    const run = async () => (isHeavy(await client.prepare(content)) ? "unrun" : client.call("run", content, 1));
    void client
      .closeAfter<Ending>(run)
      .catch((error: unknown) => (error instanceof HuygensError && error.kind === "refused" ? "refused" : "unrun"))
      .then((ending) => {
        job.ending = ending;
        if (job !== this.job) return;
        if (ending === "unrun") this.unrun.add(content);
        this.onEnd();
      });
    return undefined;
  }

  stop(): void {
    this.job?.client.close();
    this.job = undefined;
  }
}
