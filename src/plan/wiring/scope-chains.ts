import type { Definition } from "../blueprint.js";
import { type Need, type Needs, titleInScope } from "./needs.js";

/** From a holder, through prototypes, to a bean that has a scope. */
export interface Chain {
  readonly holder: Definition;
  readonly steps: readonly Need[];
  readonly end: Definition;
}

export function isScoped({ scope }: Definition): boolean {
  return scope !== "singleton" && scope !== "prototype";
}

/** The shortest way to each, and one that holds it rather than one that only has it made. */
export function chainsFrom(needs: Needs, holder: Definition): Chain[] {
  const chains = new Map<string, Chain>();
  for (const follows of [holds, (): boolean => true]) {
    const ways = new Map<Definition, readonly Need[]>([[holder, []]]);
    for (const [from, before] of ways) {
      for (const need of needs.of(from).filter(follows)) {
        const end = needs.find(need.to);
        const steps = [...before, need];
        if (end?.scope === "prototype" && !ways.has(end)) ways.set(end, steps);
        if (end && isScoped(end) && !chains.has(end.name))
          chains.set(end.name, { holder, steps, end });
      }
    }
  }
  return [...chains.values()];
}

function holds({ how }: Need): boolean {
  return how === "parameter" || how === "call" || how === "member";
}

export function isHeld({ steps }: Chain): boolean {
  return steps.every(holds);
}

export function mismatchMessage(chain: Chain): string {
  const { holder, steps, end } = chain;
  const names = [holder.name, ...steps.map(({ to }) => to)];
  const through = steps.length > 1 ? `: ${names.join(" → ")}` : "";
  const verb = isHeld(chain) ? "holds" : "needs";
  return `${titleInScope(holder)} ${verb} ${titleInScope(end)} without a proxy${through}`;
}
