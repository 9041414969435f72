/** The SCORM 1.2 run-time interface, as a package sees it. */

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSCommit(empty: ""): unknown;
  LMSGetValue(key: string): unknown;
  LMSSetValue(key: string, value: string): unknown;
}

/** A slider's drag makes many changes, and a commit is a request to the server. */
const COMMIT_AFTER_MS = 1000;
const FINAL = ["passed", "completed"];

/** The standard's search: up the frames, and then up those of the window that opened them. */
function findApi(): Api | undefined {
  const above = (start: Window | null): Api | undefined => {
    for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
      try {
        const { API } = frame as { API?: Api };
        if (API) return API;
      } catch {
        // A frame of another origin.
      }
    }
    return undefined;
  };
  return above(window) ?? above((top ?? window).opener as Window | null);
}

/** HHHH:MM:SS */
function timespan(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

/** One visit of a student. */
export class ScormVisit {
  private timer?: number;
  private isOver = false;
  /** In a review, or for no credit, a course system wants no marks. */
  private readonly counts: boolean;

  /** Nothing outside a course system. */
  static begin(): ScormVisit | undefined {
    const api = findApi();
    return api && String(api.LMSInitialize("")) === "true" ? new ScormVisit(api) : undefined;
  }

  private constructor(private readonly api: Api) {
    this.counts = this.get("cmi.core.lesson_mode") !== "review" && this.get("cmi.core.credit") !== "no-credit";
    if (this.counts && ["not attempted", ""].includes(this.get("cmi.core.lesson_status"))) {
      this.set("cmi.core.lesson_status", "incomplete");
    }
    // At once, because a phone may end the page with no further event.
    this.set("cmi.core.exit", "suspend");
    addEventListener("visibilitychange", () => document.hidden && this.commit());
    addEventListener("pagehide", () => this.finish());
    // Browsers block the request that a system makes in `pagehide`, and some still let it through here.
    addEventListener("beforeunload", () => this.commit());
  }

  get student(): string {
    return this.get("cmi.core.student_id");
  }

  get progress(): string {
    return this.get("cmi.suspend_data");
  }

  keep(progress: string): void {
    this.set("cmi.suspend_data", progress);
  }

  /** `score` is from 0 to 1. The best one stands, so that playing on after a pass costs nothing. */
  report(status: string, score?: number): void {
    const [best, percent] = [this.get("cmi.core.score.raw"), Math.round(1e4 * (score ?? 0)) / 100];
    if (!this.counts || (best !== "" && percent < Number(best))) return;
    if (score !== undefined) {
      for (const [key, value] of Object.entries({ min: 0, max: 100, raw: percent })) {
        this.set(`cmi.core.score.${key}`, String(value));
      }
    }
    const isStepBack = status === "incomplete" && FINAL.includes(this.get("cmi.core.lesson_status"));
    if (!isStepBack) this.set("cmi.core.lesson_status", status);
    this.commit();
  }

  private get(key: string): string {
    const value = this.isOver ? "" : this.api.LMSGetValue(key);
    return typeof value === "string" || typeof value === "number" ? String(value) : "";
  }

  private set(key: string, value: string): void {
    if (this.isOver) return;
    this.api.LMSSetValue(key, value);
    this.timer ??= setTimeout(() => this.commit(), COMMIT_AFTER_MS);
  }

  private commit(): void {
    if (this.isOver) return;
    this.api.LMSSetValue("cmi.core.session_time", timespan(performance.now() / 1000));
    clearTimeout(this.timer);
    this.timer = undefined;
    this.api.LMSCommit("");
  }

  private finish(): void {
    if (this.isOver) return;
    this.commit();
    this.isOver = true;
    this.api.LMSFinish("");
  }
}
