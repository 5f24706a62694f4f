import { isDeepStrictEqual } from "node:util";
import type { ObservedCall } from "../application/main/main-call.js";
import type { Blueprint } from "../plan/blueprint.js";
import { canStart, type Plan } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import type { ApplicationSlot } from "./application-slot.js";
import type { LiveStore } from "./live-store.js";
import type { Planned, Prepared, Start } from "./messages.js";
import type { OwnWrites } from "./own-writes.js";

export interface RestartSetup extends Pick<Start, "root" | "inspector"> {
  /** Asks for a plan that is right for this call. */
  onObserved(observed: ObservedCall): void;
}

/** Decides what each new plan means for the application. */
export class Restarts {
  private last?: Plan;
  /** The plan to start once its modules are there. */
  private due?: Plan;
  /** About the last plan, once that has come. */
  private prepared?: Prepared;
  private lastNotice?: string;

  constructor(
    private readonly setup: RestartSetup,
    private readonly store: LiveStore,
    private readonly slot: ApplicationSlot,
    private readonly ownWrites: OwnWrites,
  ) {}

  onPlanned(plan: Plan, changed: Planned["changed"]): void {
    const { last } = this;
    this.last = plan;
    this.prepared = undefined;
    if (plan.survey) {
      this.due = undefined;
      return void this.slot.clear("off");
    }
    if (last && !last.survey && changed) {
      const foreign = changed.filter((file) => !this.ownWrites.explains(file));
      if (changed.length > 0 && foreign.length === 0) return this.passOver(changed);
      if (changed.length === 0 && (this.slot.unansweredCall || runsTheSame(plan, last))) return;
      this.announce(plan, foreign);
    } else if (last && !last.survey) {
      this.announce(plan, []);
    }
    this.due = canStart(plan) || plan.mainFile !== undefined ? plan : undefined;
    // The old application closes while the planner transforms the new one's modules.
    void this.slot.clear(canStart(plan) ? "starting" : "blocked");
  }

  onPrepared(prepared: Prepared): void {
    const { due } = this;
    this.due = undefined;
    this.prepared = prepared;
    if (due) void this.slot.start(this.startOf(due, prepared));
    else this.answerCall();
  }

  /** The main file waits at `run` until the plan is one for the call that it really made. */
  answerCall(): void {
    const { slot, last, prepared } = this;
    const [call, main] = [slot.unansweredCall, prepared?.launch.main];
    if (!call || !prepared || !main || !last) return;
    if (!isDeepStrictEqual(main.planned, call)) {
      this.prepared = undefined;
      this.setup.onObserved({ call, insteadOf: main.read });
    } else if (canStart(last)) slot.proceed(this.startOf(last, prepared));
    else void slot.clear("blocked");
  }

  /** If the old application has already made way, nothing runs until the next plan. */
  onPlanningFailed(): void {
    if (this.due || this.slot.unansweredCall) void this.slot.clear("blocked");
    this.due = undefined;
  }

  private startOf(plan: Plan, { imports, launch }: Prepared): Start {
    const { root, inspector } = this.setup;
    const blueprint = blueprintOf(plan);
    return { root, blueprint, imports, launch, isBlocked: !canStart(plan), inspector };
  }

  private announce(plan: Plan, changed: readonly string[]): void {
    const action = canStart(plan) ? "restarting" : "the plan has an error, so nothing is started";
    this.lastNotice =
      changed.length > 0 ? `${action}: ${listOf(changed, "and", 3)} changed` : action;
    this.store.notice(this.lastNotice);
  }

  private passOver(written: readonly string[]): void {
    const notice = `not restarting: the application wrote ${listOf(written, "and", 3)} itself`;
    if (notice !== this.lastNotice) this.store.notice(notice);
    this.lastNotice = notice;
  }
}

/** A plan can differ with no file changed, where it had read one in the middle of a save. */
function runsTheSame(a: Plan, b: Plan): boolean {
  if (a === b) return true;
  return canStart(a) === canStart(b) && isDeepStrictEqual(blueprintOf(a), blueprintOf(b));
}

function blueprintOf(plan: Plan): Blueprint {
  const { definitions, innerDefinitions, startup, scopes, environment } = plan;
  const { knownClasses, knownAnnotations, typeCalls } = plan;
  return {
    definitions,
    innerDefinitions,
    startup,
    scopes,
    environment,
    knownClasses,
    knownAnnotations,
    typeCalls,
  };
}
