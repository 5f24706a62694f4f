// Finds the beans that would be made outside their scope, or be held beyond its end.
import type { Definition } from "../blueprint.js";
import type { Note } from "../plan.js";
import type { Finding, Problems } from "../problems.js";
import { describeNeed, type Needs, titleInScope } from "./needs.js";
import { type Chain, chainsFrom, isHeld, isScoped, mismatchMessage } from "./scope-chains.js";

export interface StartUpUse {
  /** Every bean that start-up makes. */
  readonly made: ReadonlySet<string>;
  /** The beans that it asks for itself, each with what completes "start-up asks for it …". */
  readonly asked: ReadonlyMap<string, string>;
}

const isWeb = ({ scope }: Definition): boolean => scope === "request" || scope === "session";

/** It is an error where start-up would make a request's or a session's bean, for it has neither. */
export function reportScopeMismatches(problems: Problems, needs: Needs, use: StartUpUse): void {
  if (!needs.definitions.some(isScoped)) return;
  for (const holder of needs.definitions) {
    const role = use.asked.get(holder.name);
    if (role !== undefined && isWeb(holder)) problems.error(askedAtStartUp(holder, role));
    if (holder.scope === "prototype" && role === undefined) continue;

    const isMade = use.made.has(holder.name);
    for (const chain of chainsFrom(needs, holder)) {
      if (isMade && !isWeb(holder) && isWeb(chain.end)) problems.error(failsStartUp(chain));
      else if (outlives(holder, chain.end) && isHeld(chain))
        problems.warning(heldTooLong(chain, isMade));
    }
  }
}

/** How long a custom scope lasts is not known, except that a singleton lasts longer. */
function outlives(holder: Definition, held: Definition): boolean {
  return holder.scope === "singleton" || (holder.scope === "session" && held.scope === "request");
}

function failsStartUp(chain: Chain): Finding {
  const { holder, end } = chain;
  const consequence = `Start-up makes ${holder.name} outside any request, so it cannot make ${end.name}`;
  return findingOn(chain, consequence);
}

function heldTooLong(chain: Chain, isMade: boolean): Finding {
  const { holder, end } = chain;
  const keeps = `${holder.name} keeps the first ${end.name} that it gets, also for later ${isWeb(end) ? `${end.scope}s` : "keys of that scope"} and after it is destroyed`;
  return findingOn(
    chain,
    isMade && !isWeb(end) ? `Start-up fails unless that scope is active, and then ${keeps}` : keeps,
  );
}

function findingOn(chain: Chain, consequence: string): Finding {
  const { holder, steps, end } = chain;
  // The message says all that there is to say of a single injection.
  const shown = steps.length === 1 && isHeld(chain) ? [] : steps;
  return {
    code: "scope-mismatch",
    message: mismatchMessage(chain),
    at: steps[0]?.point?.at ?? holder.at,
    notes: [
      ...shown.map((need) => ({ reason: describeNeed(need), at: need.point?.at ?? need.from.at })),
      scopeNote(end),
      { reason: consequence },
    ],
    advice: adviceOn(chain),
    link: { kind: "bean", name: holder.name },
    cause: end.name,
  };
}

function adviceOn({ steps, end }: Chain): string {
  const last = steps.at(-1);
  if (last?.how === "owner")
    return `Make the bean method of ${last.from.name} static, or move it to a singleton.`;
  if (last?.how === "depends-on") return `Remove the declaration that it depends on ${end.name}.`;
  if (end.proxy)
    return "A factory itself has no proxy. Inject a Provider<T>, and ask it at each use.";
  return `Give ${end.name} a proxy, or inject a Provider<T> and ask it at each use.`;
}

function askedAtStartUp(bean: Definition, role: string): Finding {
  return {
    code: "scope-mismatch",
    message: `start-up asks for ${titleInScope(bean)} ${role}, outside any request`,
    at: bean.at,
    notes: [scopeNote(bean)],
    advice: "Leave the work of start-up to a singleton.",
    link: { kind: "bean", name: bean.name },
  };
}

function scopeNote({ name, scope, scopeNotes, at }: Definition): Note {
  return { reason: `${name} has the scope "${scope}"`, at: scopeNotes?.[0]?.at ?? at };
}
