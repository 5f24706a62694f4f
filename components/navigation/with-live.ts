// Takes in a new state of the project.
import { type Change, diffPlans } from "../../src/explain/diff.js";
import type { SourceLines } from "../../src/explain/source-lines.js";
import type { LiveState } from "../../src/watch/live-state.js";
import { type ExplorerState, problemsIn } from "./state.js";

/** `sources` replace the known ones only if there is something new to quote. */
export function withLive(
  state: ExplorerState,
  real: LiveState,
  sources: SourceLines,
): ExplorerState {
  const live = real.whatIf?.plan ? { ...real, plan: real.whatIf.plan } : real;
  const known = state.real;
  if (known.plan === real.plan && known.problems === real.problems && known.whatIf === real.whatIf)
    return { ...state, real, live };
  const saved = savedChanges(state, real);
  const changes = real.whatIf ? supposedChanges(state, real) : saved;
  // A pause that is out of sight would hide the new run from whoever comes back to Events.
  const pausedLog = state.view === "Events" ? state.pausedLog : undefined;
  return { ...state, real, live, sources, problems: problemsIn(live), saved, changes, pausedLog };
}

function savedChanges(state: ExplorerState, real: LiveState): readonly Change[] | undefined {
  const [before, after] = [state.real.plan, real.plan];
  // Another application is no save.
  if (
    before &&
    after &&
    before.entryChoices.length > 0 &&
    String(before.entries) !== String(after.entries)
  )
    return undefined;
  const diff = before && after && before !== after ? diffPlans(before, after) : undefined;
  // A restart, or a formatter that saves once more, must not wipe out what the user's save did.
  return diff?.length ? diff : (state.saved ?? diff);
}

function supposedChanges(state: ExplorerState, real: LiveState): readonly Change[] | undefined {
  const { plan, without } = real.whatIf ?? {};
  if (!plan || !without) return undefined;
  const known = state.real.whatIf;
  return known?.plan === plan && known.without === without
    ? state.changes
    : diffPlans(without, plan);
}
