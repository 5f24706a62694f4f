import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { Finding } from "../plan/problems.js";
import { countOf, listOf } from "../plan/words.js";

interface Need {
  readonly from: string;
  readonly to: string;
  readonly point: Point;
}

type Needs = ReadonlyMap<string, readonly Need[]>;

/** One finding for each group of beans that all need each other, with its first bean's shortest ring. */
export function findCycles(definitions: readonly Definition[]): Finding[] {
  const needs: Needs = new Map(
    definitions.map((bean) => [
      bean.name,
      allPointsOf(bean).flatMap((point) =>
        beansGivenBy(point.injection).map((to) => ({ from: bean.name, to, point })),
      ),
    ]),
  );
  return groupsIn(needs).flatMap((group) => {
    const [start = ""] = [...group].sort();
    const ring = ringThrough(start, group, needs);
    const [first] = ring;
    if (!first) return [];
    const others = [...group].filter((name) => !ring.some(({ from }) => from === name)).sort();
    const tangle = `further cycles tie ${countOf(others.length, "more bean")} to these: ${listOf(others)}`;
    return {
      code: "cycle",
      message: `beans need each other: ${[start, ...ring.map(({ to }) => to)].join(" → ")}`,
      at: first.point.at,
      link: { kind: "bean", name: start },
      notes: [
        ...ring.map(({ from, to, point }) => ({
          reason: `${from}.${point.name} asks for ${to}`,
          at: point.at,
        })),
        ...(others.length > 0 ? [{ reason: tangle }] : []),
      ],
      advice: "This is a survey of the source. The framework may well resolve the cycle.",
    };
  });
}

/** Tarjan's strongly connected components, on a stack of its own so that any chain fits. */
function groupsIn(needs: Needs): Set<string>[] {
  const groups: Set<string>[] = [];
  const open: string[] = [];
  /** The lowest place in `open` that each bean reaches. Infinite once its group is closed. */
  const lowest = new Map<string, number>();
  const frames: { name: string; place: number; next: number }[] = [];
  const enter = (name: string): void => {
    lowest.set(name, open.length);
    frames.push({ name, place: open.push(name) - 1, next: 0 });
  };
  for (const root of needs.keys()) {
    if (!lowest.has(root)) enter(root);
    for (let frame; (frame = frames.at(-1));) {
      const { name, place } = frame;
      const own = lowest.get(name) ?? place;
      const need = needs.get(name)?.[frame.next];
      const reached = need && lowest.get(need.to);
      if (reached !== undefined) {
        lowest.set(name, Math.min(own, reached));
        frame.next++;
      } else if (need) enter(need.to);
      else {
        frames.pop();
        const group = own === place ? open.splice(place) : [];
        for (const each of group) lowest.set(each, Infinity);
        if (group.length > 0) groups.push(new Set(group));
      }
    }
  }
  return groups;
}

function ringThrough(start: string, group: ReadonlySet<string>, needs: Needs): Need[] {
  const reachedBy = new Map<string, Need | undefined>([[start, undefined]]);
  for (const name of reachedBy.keys()) {
    for (const need of needs.get(name) ?? []) {
      if (need.to === start) {
        const ring: Need[] = [];
        for (let step: Need | undefined = need; step; step = reachedBy.get(step.from))
          ring.push(step);
        return ring.reverse();
      }
      if (group.has(need.to) && !reachedBy.has(need.to)) reachedBy.set(need.to, need);
    }
  }
  return [];
}
