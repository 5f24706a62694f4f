// Post-processors start their work together, once all are made. What they need is made before that.
import type { Startup } from "../blueprint.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { describeNeed, type Need, type Needs } from "../wiring/needs.js";
import { listOf } from "../words.js";
import { hasAny, isOwn } from "./written.js";

export function warnOfEarlyBeans(planning: Planning, startup: Startup, needs: Needs): void {
  const { factoryPostProcessors, postProcessors } = startup;
  const processors = [...factoryPostProcessors, ...postProcessors];
  const made = new Set(processors);
  for (const processor of processors) {
    // Nobody expects a post-processor to see what it is made from.
    const others = postProcessors.filter((name) => name !== processor);
    if (others.length === 0) continue;
    const reachedBy = firstNeeds(needs, processor, made);
    const early = [...reachedBy.values()].filter((need) => isWorthProcessing(planning, need));
    const [first] = early;
    if (!first) continue;
    const path: Need[] = [];
    for (let step: Need | undefined = first; step; step = reachedBy.get(step.from.name))
      path.unshift(step);
    planning.problems.warning(findingOn(processor, path, early, others));
  }
}

/** For each bean that is first made for this one, the need that leads to it. Adds them to `made`. */
function firstNeeds(needs: Needs, start: string, made: Set<string>): Map<string, Need> {
  const reachedBy = new Map<string, Need>();
  const names = [start];
  for (const name of names) {
    const definition = needs.find(name);
    for (const need of definition ? needs.of(definition) : []) {
      if (made.has(need.to)) continue;
      made.add(need.to);
      names.push(need.to);
      reachedBy.set(need.to, need);
    }
  }
  return reachedBy;
}

/** Configurations and bound properties are what a post-processor is usually set up from. */
function isWorthProcessing({ registry }: Planning, { to, how }: Need): boolean {
  const draft = registry.get(to);
  return (
    draft?.scope === "singleton" &&
    how !== "owner" &&
    isOwn(draft.source.of) &&
    !hasAny(draft, "Configuration", "ConfigurationProperties")
  );
}

function findingOn(
  processor: string,
  path: readonly Need[],
  early: readonly Need[],
  others: readonly string[],
): Finding {
  const [step] = path;
  if (!step) throw new Error("an early bean is reached by at least one step");
  const { maker, at } = step.from;
  const [is, it] = early.length > 1 ? ["are", "them"] : ["is", "it"];
  return {
    code: "unprocessed-bean",
    message: `${listOf(early.map(({ to }) => to))} ${is} made early for the post-processor ${processor}, so ${listOf(others)} will never see ${it}`,
    at: step.point?.at ?? at,
    notes: [
      ...path.map((need) => ({ reason: describeNeed(need), at: need.point?.at ?? need.from.at })),
      { reason: "No post-processor starts its work until all of them are made" },
    ],
    advice:
      step.how === "owner" && maker.kind === "method"
        ? `Make ${maker.method}() static, or move it to a configuration that needs nothing.`
        : "Inject a Provider<T>, and ask it only when the bean is needed.",
    link: { kind: "bean", name: early[0]?.to ?? processor },
  };
}
