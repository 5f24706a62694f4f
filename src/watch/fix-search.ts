import type { FixTarget } from "../fix/fixes.js";
import type { Surroundings } from "./child.js";
import type { FixAnswer } from "./live-state.js";
import type { PlanRequest } from "./messages.js";
import { PlannerProcess } from "./planner-process.js";

/**
 * Looks for fixes in a planner that lives for one search. A trial can take seconds and cannot be
 * interrupted, so in the planner that stays it would keep a save waiting.
 */
export class FixSearch {
  private finish?: (answer: FixAnswer) => void;
  private retired: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly request: () => PlanRequest,
  ) {}

  find(target: FixTarget): Promise<FixAnswer> {
    this.cancel();
    if (this.isClosed) return Promise.resolve({ kind: "cancelled" });
    return new Promise((resolve) => {
      const finish = (answer: FixAnswer): void => {
        this.finish = undefined;
        this.retired = Promise.all([this.retired, planner.close()]);
        resolve(answer);
      };
      const planner = new PlannerProcess(this.surroundings, this.request().extensionMs, {
        // What the user's filters print would come once for each trial.
        onLine: () => undefined,
        onEnd: (problem) => finish(problem ? { kind: "failed", problem } : { kind: "cancelled" }),
        onAnswer(answer) {
          if (answer.type === "fixes")
            finish({ kind: "found", fixes: answer.fixes, isCutShort: answer.isCutShort });
        },
      });
      this.finish = finish;
      planner.plan({ ...this.request(), mayStart: false, fixesFor: target });
    });
  }

  cancel(): void {
    this.finish?.({ kind: "cancelled" });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.cancel();
    await this.retired;
  }
}
