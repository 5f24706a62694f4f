import type { ExtensionUse } from "../plan/extensions/extensions.js";
import type { Problem } from "../plan/plan.js";
import { Child, type Ending, type Surroundings } from "./child.js";
import { extensionHang, planningFault } from "./faults.js";
import type { FromPlanner, PlanRequest, Report, ToPlanner } from "./messages.js";
import type { Stream } from "./transcript.js";

export interface PlannerListener {
  onAnswer(answer: Exclude<FromPlanner, { type: "accepted" | "failed" }>): void;
  onLine(stream: Stream, text: string): void;
  /** The last call. Without a problem the planner was given up, and another should be asked. */
  onEnd(problem?: Problem): void;
}

/** A save that comes while an extension has been busy for this long probably mends it. */
const impatienceMs = 2000;
const lastWordsMs = 2000;

/** One planner, from the explorer's side, until it fails. */
export class PlannerProcess {
  private readonly child: Child<ToPlanner>;
  private readonly uses = new Map<number, ExtensionUse>();
  private busyUse?: ExtensionUse;
  private hung?: ExtensionUse;
  private isOutdated = false;
  private hasAnswered = false;
  private deadline?: NodeJS.Timeout;
  private isOver = false;

  constructor(
    surroundings: Surroundings,
    private readonly extensionMs: number,
    private readonly listener: PlannerListener,
  ) {
    this.child = new Child("planner", surroundings);
    this.child.listener = { onLine: listener.onLine, onReport: (report) => this.onReport(report) };
    this.child.onMessage((message) => this.onMessage(message as FromPlanner));
    void this.child.ended.then((ending) => this.giveUp(this.problemOf(ending)));
  }

  plan(request: PlanRequest): void {
    this.isOutdated = false;
    this.child.send(request);
    // A timer that the user's code left behind can block it between two plans.
    if (this.hasAnswered) this.deadline = setTimeout(() => this.giveUp(), this.extensionMs);
  }

  /** Files have changed since the request. */
  outdate(): void {
    this.isOutdated = true;
  }

  track(file: string): void {
    this.child.send({ type: "track", file });
  }

  async close(): Promise<void> {
    this.isOver = true;
    clearTimeout(this.deadline);
    await this.child.kill();
  }

  private onMessage(message: FromPlanner): void {
    if (this.isOver || this.hung) return;
    this.hasAnswered = true;
    if (message.type === "accepted") clearTimeout(this.deadline);
    else if (message.type === "failed") this.giveUp(planningFault(`failed: ${message.message}`));
    else this.listener.onAnswer(message);
  }

  private onReport(report: Report): void {
    if (report.type === "extension") this.uses.set(report.activity, report.use);
    if (report.type === "seen" && this.hung)
      this.giveUp(extensionHang(this.hung, this.extensionMs, report.at));
    if (report.type !== "busy" || this.hung) return;
    const use = (this.busyUse = report.ms > 0 ? this.uses.get(report.activity) : undefined);
    if (!use) return;
    if (this.isOutdated && report.ms >= Math.min(impatienceMs, this.extensionMs)) this.giveUp();
    else if (report.ms >= this.extensionMs) this.condemn(use);
  }

  /** The planner has a moment to say where the extension is, and may die of the attempt. */
  private condemn(use: ExtensionUse): void {
    this.hung = use;
    this.deadline = setTimeout(() => void this.child.kill(), lastWordsMs);
  }

  private problemOf({ problem, how, at }: Ending): Problem {
    if (this.hung) return extensionHang(this.hung, this.extensionMs);
    return problem ?? planningFault(`stopped, since its process ${how}`, this.busyUse, at);
  }

  private giveUp(problem?: Problem): void {
    if (this.isOver) return;
    void this.close();
    this.listener.onEnd(problem);
  }
}
