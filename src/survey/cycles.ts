import { allPointsOf, beansGivenBy, type Definition } from "../plan/blueprint.js";
import type { Finding } from "../plan/problems.js";
import { namesIn, shortestCycle, tanglesIn } from "../plan/tangles.js";
import { countOf, listOf } from "../plan/words.js";

/** One finding for each group of beans that all need each other, with its shortest cycle. */
export function findCycles(definitions: readonly Definition[]): Finding[] {
  const needs = definitions.flatMap((bean) =>
    allPointsOf(bean).flatMap((point) =>
      beansGivenBy(point.injection).map((to) => ({ from: bean.name, to, point })),
    ),
  );
  return tanglesIn(needs).flatMap((tangle) => {
    const cycle = shortestCycle(tangle);
    const [first] = cycle;
    if (!first) return [];
    const onCycle = new Set(namesIn(cycle));
    const others = namesIn(tangle).filter((name) => !onCycle.has(name));
    const further = `further cycles tie ${countOf(others.length, "more bean")} to these: ${listOf(others.sort())}`;
    return {
      code: "cycle",
      message: `beans need each other: ${[first.from, ...cycle.map(({ to }) => to)].join(" → ")}`,
      at: first.point.at,
      link: { kind: "bean", name: first.from },
      notes: [
        ...cycle.map(({ from, to, point }) => ({
          reason: `${from}.${point.name} asks for ${to}`,
          at: point.at,
        })),
        ...(others.length > 0 ? [{ reason: further }] : []),
      ],
      advice: "This is a survey of the source. The framework may well resolve the cycle.",
    };
  });
}
