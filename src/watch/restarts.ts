import { isDeepStrictEqual } from "node:util";
import type { Blueprint } from "../plan/blueprint.js";
import { canStart, type Plan } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import type { ApplicationSlot } from "./application-slot.js";
import type { LiveStore } from "./live-store.js";
import type { Planned, Prepared } from "./messages.js";
import type { OwnWrites } from "./own-writes.js";

/** Decides what each new plan means for the application. */
export class Restarts {
  private last?: Plan;
  /** The plan to start once its modules are there. */
  private due?: Plan;
  private lastNotice?: string;

  constructor(
    private readonly root: string,
    private readonly store: LiveStore,
    private readonly slot: ApplicationSlot,
    private readonly ownWrites: OwnWrites,
  ) {}

  onPlanned(plan: Plan, changed: Planned["changed"]): void {
    const { last } = this;
    this.last = plan;
    if (plan.survey) {
      this.due = undefined;
      return void this.slot.clear("off");
    }
    if (last && !last.survey && changed) {
      const foreign = changed.filter((file) => !this.ownWrites.explains(file));
      if (changed.length > 0 && foreign.length === 0) return this.passOver(changed);
      if (changed.length === 0 && runsTheSame(plan, last)) return;
      this.announce(plan, foreign);
    } else if (last && !last.survey) {
      this.announce(plan, []);
    }
    this.due = canStart(plan) ? plan : undefined;
    // The old application closes while the planner transforms the new one's modules.
    void this.slot.clear(this.due ? "starting" : "blocked");
  }

  onPrepared({ imports }: Prepared): void {
    const { root, slot, due } = this;
    this.due = undefined;
    if (due) void slot.start({ root, blueprint: blueprintOf(due), imports });
  }

  /** If the old application has already made way, nothing runs until the next plan. */
  onPlanningFailed(): void {
    if (this.due) void this.slot.clear("blocked");
    this.due = undefined;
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
