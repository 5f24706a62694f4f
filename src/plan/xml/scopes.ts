import { requireClass } from "../constructible.js";
import type { Draft, Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { type ScanScopes, scanScopes } from "../scopes/scan-scopes.js";
import type { Scoping } from "../scopes/scoping.js";
import { attributeOf, childrenNamed, type Element } from "./element.js";
import { resolvedAttribute } from "./placeholders.js";

/** `elements` are the bean's parents and then itself. An inner bean lives as long as its holder. */
export function scopingOfBean(
  elements: readonly Element[],
  scope: Named | undefined,
  outer: Draft | undefined,
): Scoping | undefined {
  if (outer && outer.scope !== "singleton")
    return { scope: outer.scope, by: `its holder, ${outer.name}`, at: outer.at };
  const [proxy] = elements.slice(-1).flatMap((own) => childrenNamed(own, "aop:scoped-proxy"));
  return (
    scope && {
      scope: scope.text,
      by: "the attribute scope",
      at: scope.at,
      ...(proxy && { isProxied: true, proxyBy: { by: `<${proxy.written}>`, at: proxy.at } }),
    }
  );
}

export function scopesOfScan(planning: Planning, element: Element): ScanScopes | undefined {
  const named = resolvedAttribute(planning, element, "scope-resolver");
  const at = named?.at ?? element.at;
  const resolver = named && requireClass(planning, named.text, { role: "a scope resolver", at });
  const mode = attributeOf(element, "scoped-proxy");
  return scanScopes(planning, mode, resolver && { type: resolver.type, at });
}
