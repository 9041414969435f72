import type { ExerciseTask, ResolvedParameter, RunResult, StepMark } from "../protocol/types";
import { browserHost } from "./host";
import { SolverClient } from "./SolverClient";

/** Each `Request` of crates/wasm/src/exercise.rs, with its answer. */
interface Requests {
  tasks: [object, ExerciseTask[]];
  task: [{ step: number }, ExerciseTask];
  mark: [{ step: number; result?: RunResult }, StepMark];
  parameters: [object, ResolvedParameter[]];
  page: [{ scripts: string[] }, string];
  scorm: [{ scripts: string[] }, [name: string, text: string][]];
}

/** Poses and marks exercises, and writes bundles, in a worker that runs nothing and so answers at once. */
export class Classroom {
  private readonly client = new SolverClient(browserHost(), { threads: 1, module: "full" });

  request<Q extends keyof Requests>(scenario: object, kind: Q, details: Requests[Q][0]) {
    return this.client.call("classroom", JSON.stringify(scenario), { [kind]: details }) as Promise<Requests[Q][1]>;
  }

  close(): void {
    this.client.close();
  }
}
