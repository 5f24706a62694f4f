import type { MainCall } from "../application/main/main-call.js";
import type { LifecycleEvent } from "../container/lifecycle-event.js";
import type { Definition } from "../plan/blueprint.js";
import { fileAndLine } from "../source/position.js";
import { expectation } from "./blueprint-patch.js";
import type { Child, Ending } from "./child.js";
import { applicationFault, applicationStall } from "./faults.js";
import type { ApplicationPhase } from "./live-state.js";
import type { LiveStore } from "./live-store.js";
import { NO_BEAN, type Report, type Start, type ToApplication } from "./messages.js";
import type { TimeLimits } from "./time-limits.js";

export interface RunSetup {
  readonly limits: TimeLimits;
  onCalled(): void;
  onImported(file: string): void;
  onWriting(file: string, time: number): void;
}

/** One start of the application, as the state shows it. */
export class ApplicationRun {
  /** Resolves when it is ready, or will never be. */
  readonly settled: Promise<void>;
  /** What its main file has asked for, while there is no plan for that. */
  unansweredCall?: MainCall;
  private readonly ended: Promise<void>;
  private onReady?: () => void;
  private isDismissed = false;
  private isAttached = false;
  private hasFailed = false;
  private busyBean?: Definition;
  private killTimer?: NodeJS.Timeout;

  constructor(
    private readonly child: Child<ToApplication>,
    private start: Start,
    private readonly store: LiveStore,
    private readonly setup: RunSetup,
  ) {
    child.listener = {
      onLine: (stream, text) => store.record({ kind: "output", stream, text }),
      onReport: (report) => this.onReport(report),
    };
    child.send({ type: "start" });
    this.show(start.inspector?.waits ? "awaiting-debugger" : "starting");
    this.ended = child.ended.then((ending) => this.onEnd(ending));
    this.settled = Promise.race([this.ended, new Promise<void>((done) => (this.onReady = done))]);
  }

  /** Gives the waiting main file the plan for its call. */
  proceed(start: Start): void {
    const known = this.start;
    this.start = start;
    this.unansweredCall = undefined;
    if (this.child.hasExited || this.hasFailed) return;
    this.child.send(expectation(start, known));
    this.child.send({ type: "proceed" });
    this.show("starting");
  }

  close(): Promise<void> {
    this.isDismissed = true;
    this.store.setProblem("application", undefined);
    if (this.child.hasExited) return this.ended;
    this.show("closing");
    // While it waits for a debugger it hears nothing, and has made nothing that needs closing.
    if (this.start.inspector?.waits && !this.isAttached) void this.child.kill();
    this.child.send({ type: "close" });
    this.limitClosing();
    return this.ended;
  }

  private show(application: ApplicationPhase): void {
    if (!this.start.isBlocked) this.store.update({ application });
  }

  private limitClosing(): void {
    const { closeMs } = this.setup.limits;
    this.killTimer ??= setTimeout(() => {
      this.store.notice(`the application did not close in ${closeMs / 1000} s, so it was killed`);
      void this.child.kill();
    }, closeMs);
  }

  private onReport(report: Report): void {
    if (report.type === "event") this.onEvent(report.event);
    if (report.type === "imported") this.setup.onImported(report.file);
    if (report.type === "writing") this.setup.onWriting(report.file, report.time);
    if (this.isDismissed || this.hasFailed) return;
    if (report.type === "called") {
      this.unansweredCall = report.call;
      this.setup.onCalled();
    }
    if (report.type === "attached") {
      this.isAttached = true;
      this.show("starting");
    }
    // The plan's errors come first: what the main file meets mostly follows from them.
    if (this.start.isBlocked) return;
    // A pause at a breakpoint is no stall.
    if (report.type === "busy" && !this.start.inspector) this.onBusy(report.ms, report.activity);
    if (report.type === "fault") {
      this.hasFailed = true;
      this.store.setProblem("application", report.problem);
      this.store.update({ application: "failed" });
      this.limitClosing();
    }
  }

  private onEvent(event: LifecycleEvent): void {
    this.store.record({ kind: "event", event });
    if (this.isDismissed || this.hasFailed) return;
    if (event.type === "closing") this.store.update({ application: "closing" });
    if (event.type !== "ready") return;
    this.store.update({ application: "ready" });
    this.onReady?.();
  }

  private onBusy(ms: number, activity: number): void {
    const { stallMs } = this.setup.limits;
    this.busyBean = ms > 0 ? this.start.blueprint.definitions[activity - NO_BEAN - 1] : undefined;
    const problem = ms < stallMs ? undefined : applicationStall(stallMs, this.busyBean);
    this.store.setProblem("application", problem);
  }

  private onEnd({ status, how, at, problem }: Ending): void {
    const { store } = this;
    clearTimeout(this.killTimer);
    if (this.isDismissed || this.start.isBlocked) return;
    if (status === 0 && !problem) {
      store.notice(`the application ${how}${at ? ` at ${fileAndLine(at)}` : ""}`);
      store.setProblem("application", undefined);
      store.update({ application: "exited" });
    } else {
      store.setProblem("application", problem ?? applicationFault(how, at, this.busyBean));
      store.update({ application: "failed" });
    }
  }
}
