// Turns the needs that a dry run could not meet into one problem for each tangle of cycles.
import type { Position } from "../../source/position.js";
import type { Note } from "../plan.js";
import type { Finding, Problems } from "../problems.js";
import {
  likeliestMistake,
  type Mistake,
  namesIn,
  shortestCycle,
  type Step,
  stepsBy,
  tanglesIn,
} from "../tangles.js";
import { countOf, listOf } from "../words.js";
import type { DryRun } from "./dry-run.js";
import { describeNeed, type Need } from "./needs.js";

interface NeedStep extends Step {
  readonly need: Need;
}

/** A tangle is an error if one of `unmetAtStartUp` is in it. */
export function reportCycles(
  problems: Problems,
  { followed, unmet }: DryRun,
  unmetAtStartUp: ReadonlySet<Need>,
): void {
  if (unmet.size === 0) return;
  const steps = [...followed].map((need) => ({ from: need.from.name, to: need.to, need }));
  const incoming = stepsBy("to", steps);
  for (const tangle of tanglesIn(steps)) {
    const fatal = tangle.filter(({ need }) => unmetAtStartUp.has(need));
    const closing = fatal.length > 0 ? fatal : tangle.filter(({ need }) => unmet.has(need));
    if (closing.length === 0) continue;
    const cycle = shortestCycle(tangle, closing);
    const written = cycle.filter(({ need }) => need.point);
    const finding = findingOn(cycle, tangle, likeliestMistake(written, tangle, incoming));
    if (fatal.length > 0) problems.error(finding);
    else problems.warning(finding);
  }
}

function findingOn(
  cycle: readonly NeedStep[],
  tangle: readonly NeedStep[],
  mistake: Mistake<NeedStep> | undefined,
): Finding {
  const [first] = cycle;
  if (!first) throw new Error("a cycle has at least one step");
  const chain = [first.from, ...cycle.map(({ to }) => to)].join(" → ");
  const onCycle = new Set(namesIn(cycle));
  const others = namesIn(tangle).filter((name) => !onCycle.has(name));
  const further = `Further cycles tie ${countOf(others.length, "more bean")} to these: ${listOf(others)}`;
  return {
    code: "cycle",
    message: `${first.from} needs itself before it can exist: ${chain}`,
    at: placeOf((mistake?.step ?? first).need),
    notes: [
      ...cycle.map(({ need }) => ({ reason: describeNeed(need), at: placeOf(need) })),
      ...(others.length > 0 ? [{ reason: further }] : []),
      ...(mistake ? [describeMistake(mistake)] : []),
    ],
    advice: adviceOn(cycle.map(({ need }) => need)),
    link: { kind: "bean", name: first.from },
  };
}

function placeOf({ point, from }: Need): Position {
  return point?.at ?? from.at;
}

function describeMistake({ step, stillTangled, dependants }: Mistake<NeedStep>): Note {
  const shared = dependants > 2 ? `${dependants} beans need ${step.from}, and ` : "";
  const left =
    stillTangled === 0
      ? "none of these beans is on a cycle"
      : `cycles remain among only ${countOf(stillTangled, "bean")}`;
  return {
    reason: `The likeliest mistake is that ${step.from} needs ${step.to}: ${shared}without that step ${left}`,
  };
}

function adviceOn(cycle: readonly Need[]): string {
  if (cycle.at(-1)?.how === "depends-on")
    return "A bean cannot be declared to depend on one that needs it. Remove that declaration.";
  const { maker } = cycle.find(({ how }) => how === "owner")?.from ?? {};
  if (maker?.kind === "method")
    return `Make ${maker.method}() static, so that it can be called before ${maker.bean} exists, or move it to another configuration.`;
  return cycle.every(({ how }) => how === "member")
    ? "A cycle through fields resolves only among singletons. Inject a Provider<T> at one step."
    : "Inject a Provider<T> at one step, or make every step an @Autowired field of a singleton.";
}
