// A tangle is a group of names that all lead to each other. One wrong step can close thousands of
// cycles in it, so it is reported once. Each function here takes time linear in the steps.
import { addTo } from "../model/multimap.js";

export interface Step {
  readonly from: string;
  readonly to: string;
}

/** How many names a cycle is looked for from, and how many of its steps are tried as the mistake. */
const mostTries = 24;

/** The steps inside each tangle. */
export function tanglesIn<S extends Step>(steps: readonly S[]): S[][] {
  const groups = groupsIn(stepsBy("from", steps));
  const places = new Map(groups.flatMap((group, place) => group.map((name) => [name, place])));
  const tangles = groups.map((): S[] => []);
  for (const step of steps) {
    const place = places.get(step.from);
    if (place !== undefined && place === places.get(step.to)) tangles[place]?.push(step);
  }
  return tangles.filter(({ length }) => length > 0);
}

/** The names that the steps start from. */
export function namesIn(steps: readonly Step[]): string[] {
  return [...new Set(steps.map(({ from }) => from))];
}

/** The shortest that ends in one of `closing`, among those through the names that most of these lead to. */
export function shortestCycle<S extends Step>(
  tangle: readonly S[],
  closing: readonly S[] = tangle,
): S[] {
  const outgoing = stepsBy("from", tangle);
  return [...stepsBy("to", closing)]
    .sort(([a, toA], [b, toB]) => toB.length - toA.length || Number(a > b) - Number(a < b))
    .slice(0, mostTries)
    .map(([start, last]) => cycleThrough(start, outgoing, new Set(last)))
    .reduce((best, cycle) => (cycle.length < best.length ? cycle : best));
}

export interface Mistake<S> {
  readonly step: S;
  /** How many names would still be on a cycle without it. */
  readonly stillTangled: number;
  /** How many lead to the name that it starts from. */
  readonly dependants: number;
}

/**
 * The step without which the fewest names stay tangled. Of several, it is the one from a name that
 * far more lead to, since that is mostly a lower layer. Nothing where no step stands out.
 */
export function likeliestMistake<S extends Step>(
  suspects: readonly S[],
  tangle: readonly S[],
  all: ReadonlyMap<string, readonly Step[]>,
): Mistake<S> | undefined {
  const [first, second] = suspects
    .map((step) => ({ step, dependants: namesIn(all.get(step.from) ?? []).length }))
    .sort((a, b) => b.dependants - a.dependants)
    .slice(0, mostTries)
    .map(({ step, dependants }) => {
      const rest = tangle.filter(({ from, to }) => from !== step.from || to !== step.to);
      return { step, dependants, stillTangled: namesIn(tanglesIn(rest).flat()).length };
    })
    .sort((a, b) => a.stillTangled - b.stillTangled);
  if (!first || !second) return undefined;
  const standsOut =
    first.stillTangled < second.stillTangled || first.dependants > 2 * second.dependants;
  return standsOut ? first : undefined;
}

export function stepsBy<S extends Step>(end: keyof Step, steps: readonly S[]): Map<string, S[]> {
  const byName = new Map<string, S[]>();
  for (const step of steps) addTo(byName, step[end], step);
  return byName;
}

/** Tarjan's strongly connected components, on a stack of its own so that any chain fits. */
function groupsIn(outgoing: ReadonlyMap<string, readonly Step[]>): string[][] {
  const groups: string[][] = [];
  const open: string[] = [];
  /** The lowest place in `open` that each name reaches. Infinite once its group is closed. */
  const lowest = new Map<string, number>();
  const frames: { name: string; place: number; next: number }[] = [];
  const enter = (name: string): void => {
    lowest.set(name, open.length);
    frames.push({ name, place: open.push(name) - 1, next: 0 });
  };
  for (const root of outgoing.keys()) {
    if (!lowest.has(root)) enter(root);
    for (let frame; (frame = frames.at(-1));) {
      const { name, place } = frame;
      const own = lowest.get(name) ?? place;
      const step = outgoing.get(name)?.[frame.next];
      const reached = step && lowest.get(step.to);
      if (reached !== undefined) {
        lowest.set(name, Math.min(own, reached));
        frame.next++;
      } else if (step) enter(step.to);
      else {
        frames.pop();
        const group = own === place ? open.splice(place) : [];
        for (const each of group) lowest.set(each, Infinity);
        if (group.length > 0) groups.push(group);
      }
    }
  }
  return groups;
}

function cycleThrough<S extends Step>(
  start: string,
  outgoing: ReadonlyMap<string, readonly S[]>,
  last: ReadonlySet<S>,
): S[] {
  const reachedBy = new Map<string, S | undefined>([[start, undefined]]);
  for (const name of reachedBy.keys()) {
    for (const step of outgoing.get(name) ?? []) {
      if (last.has(step)) {
        const cycle: S[] = [];
        for (let each: S | undefined = step; each; each = reachedBy.get(each.from))
          cycle.push(each);
        return cycle.reverse();
      }
      if (!reachedBy.has(step.to)) reachedBy.set(step.to, step);
    }
  }
  throw new Error(`${start} is in a tangle, and on no cycle`);
}
