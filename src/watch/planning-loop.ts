import type { Problem } from "../plan/plan.js";
import type { Surroundings } from "./child.js";
import { holdHeapClose } from "./heap-growth.js";
import type { LiveStore } from "./live-store.js";
import type { Modules, Planned, PlanRequest, Prepared } from "./messages.js";
import { patched } from "./plan-patch.js";
import { PlannerProcess } from "./planner-process.js";

export interface PlanningSetup extends Surroundings {
  request(): PlanRequest;
  /** The plan is in the state by now. */
  onPlanned(changed: Planned["changed"]): void;
  /** No input was read before `askedAt`, unless it is known already. */
  onPrepared(prepared: Prepared, askedAt: number): void;
  onModules?(modules: Modules): void;
  onFailed(): void;
}

interface Batch {
  readonly touched: Set<string>;
  isEverything: boolean;
  readonly noticedAt: number;
}

/** Long enough for the several events of one save. */
const gatherMs = 2;

/** Makes one plan at a time. The changes that come meanwhile are the batch for the next. */
export class PlanningLoop {
  private planner?: PlannerProcess;
  private waiting?: Batch;
  private underWay?: Batch;
  /** When the first of the plans was asked for whose inputs are not known yet. */
  private askedAt?: number;
  private timer?: NodeJS.Timeout;
  private retired: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly store: LiveStore,
    private readonly setup: PlanningSetup,
  ) {
    this.planner = this.newPlanner();
  }

  /** With no path, everything is read again and counts as changed. */
  touch(path?: string): void {
    this.ask(path === undefined ? undefined : [path]);
  }

  /** For another request about the same files. */
  planAgain(): void {
    this.ask([]);
  }

  private ask(paths: readonly string[] | undefined): void {
    if (this.isClosed) return;
    this.waiting ??= { touched: new Set(), isEverything: false, noticedAt: performance.now() };
    if (paths) for (const path of paths) this.waiting.touched.add(path);
    else this.waiting.isEverything = true;
    if (this.underWay) this.planner?.outdate();
    else this.timer ??= setTimeout(() => this.askNext(), gatherMs);
  }

  track(file: string): void {
    this.planner?.track(file);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await Promise.all([this.retired, this.planner?.close()]);
  }

  private askNext(): void {
    clearTimeout(this.timer);
    const batch = this.waiting;
    this.timer = this.waiting = undefined;
    this.underWay = batch;
    this.store.update({ isPlanning: batch !== undefined });
    if (!batch) return;
    this.askedAt ??= Date.now();
    const touched = batch.isEverything ? undefined : [...batch.touched];
    (this.planner ??= this.newPlanner()).plan({ ...this.setup.request(), touched });
  }

  private newPlanner(): PlannerProcess {
    const { store, setup } = this;
    return new PlannerProcess(setup, setup.request().extensionMs, {
      onLine: (stream, text) => store.record({ kind: "output", stream, text }),
      onEnd: (problem) => this.onEnd(problem),
      onAnswer: (answer) => {
        if (answer.type === "planned") this.onPlanned(answer);
        else if (answer.type === "modules") setup.onModules?.(answer.modules);
        else if (answer.type === "prepared") this.onPrepared(answer);
        else if (answer.type === "progress" && !store.state().plan)
          store.update({ progress: { done: answer.done, total: answer.total } });
      },
    });
  }

  private onPlanned({ patch, changed }: Planned): void {
    const { store, underWay } = this;
    if (patch && !store.state().plan) holdHeapClose();
    const plan = patch && patched(store.state().plan, patch);
    if (plan && underWay)
      store.update({ plan, plannedInMs: performance.now() - underWay.noticedAt });
    store.update({ isStale: false, progress: undefined });
    store.setProblem("planning", undefined);
    this.setup.onPlanned(underWay?.isEverything ? undefined : changed);
    this.askNext();
  }

  private onPrepared(prepared: Prepared): void {
    this.setup.onPrepared(prepared, this.askedAt ?? 0);
    if (!this.underWay) this.askedAt = undefined;
  }

  private onEnd(problem: Problem | undefined): void {
    const { store } = this;
    this.retired = Promise.all([this.retired, this.planner?.close()]).then(() => undefined);
    this.planner = undefined;
    if (problem) {
      const isStale = this.underWay !== undefined && store.state().plan !== undefined;
      store.setProblem("planning", problem);
      store.update({ isStale, progress: undefined });
      this.setup.onFailed();
    } else {
      this.touch();
    }
    this.askNext();
  }
}
