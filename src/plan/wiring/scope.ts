// Settles one bean's scope and proxy.
import { isGlobal, type Type } from "../../model/type.js";
import type { Definition } from "../blueprint.js";
import { nearSpellings } from "../near-spellings.js";
import type { Note } from "../plan.js";
import type { ScopedProxy } from "../scopes/blueprint.js";
import { builtInScopes, scopeDefinedBy } from "../scopes/custom-scopes.js";
import { listOf } from "../words.js";
import type { BeanWiring } from "./wiring.js";

/** `given` is the type of what the bean's holders get. */
export function wireScope(
  wiring: BeanWiring,
  given: Type,
): Pick<Definition, "scope" | "proxy" | "scopeNotes"> {
  const { name, scope, scoping } = wiring.draft;
  if (!builtInScopes.includes(scope)) checkCustomScope(wiring);
  if (!scoping) return { scope };
  const hasProxy = scoping.isProxied === true && scope !== "singleton";
  const { by, at } = scoping.proxyBy ?? scoping;
  const scopeNotes: Required<Note>[] = [];
  // A post-processor that has changed the scope since has recorded that itself.
  if (scoping.scope === scope)
    scopeNotes.push({
      reason: `${name} has the scope "${scope}", from ${scoping.by}`,
      at: scoping.at,
    });
  if (hasProxy) scopeNotes.push({ reason: `Its holders get a proxy, as ${by} asks`, at });
  else if (scoping.isProxied)
    scopeNotes.push({
      reason: `It has one instance, and so no proxy, though ${by} asks for one`,
      at,
    });
  return { scope, proxy: hasProxy ? proxyFor(wiring, given) : undefined, scopeNotes };
}

function proxyFor({ model }: BeanWiring, type: Type): ScopedProxy {
  const asyncMethods = model
    .ancestorsOf(type)
    .flatMap(({ owner, bindings }) =>
      owner.methods
        .filter(
          ({ isAsync, returnType }) =>
            isAsync || isGlobal(model.types.resolve(returnType, owner.scope, bindings), "Promise"),
        )
        .map(({ name }) => name),
    );
  return { of: model.classOf(type)?.exportRef, asyncMethods };
}

function checkCustomScope({ draft, customScopes, settled, problems }: BeanWiring): void {
  const { name, scope, at } = draft;
  if (customScopes.some((each) => each.name === scope)) return;
  const known = [...builtInScopes, ...customScopes.map((each) => each.name)];
  const notes = [...settled]
    .filter(([subject]) => scopeDefinedBy(subject)?.text === scope)
    .map(([{ name }, { deciding }]) => ({
      reason: `${name} would define it, but is no bean: ${deciding.reason}`,
      at: deciding.at,
    }));
  const quoted = (names: string[]): string[] => names.map((each) => `"${each}"`);
  const near = nearSpellings(scope, known);
  const advice =
    near.length > 0
      ? `Did you mean ${listOf(quoted(near), "or")}?`
      : `The scopes are ${listOf(quoted(known), "and", 12)}. A bean with @DefinesScope("${scope}") would add this one.`;
  problems.error({
    code: "unknown-scope",
    cause: scope,
    message: `${name} has the scope "${scope}", and there is no such scope`,
    at,
    notes,
    advice: notes.length > 0 ? undefined : advice,
    link: { kind: "bean", name },
  });
}
