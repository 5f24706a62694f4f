// Which of a library's exported constants may be published in its index.
import { looksSecret, maskInside } from "../../environment/secrets.js";
import { declarationOf, type Linker, type NameScope, scopeOf } from "../../model/linker.js";
import type { Expression } from "../../source/facts.js";
import { partsOf } from "./blanked-values.js";

/** An object may lose some of its entries. Anything else is kept whole or not at all. */
export function harmlessParts(linker: Linker, value: Expression, scope: NameScope): Expression[] {
  const within = (part: Expression): Expression[] => harmlessParts(linker, part, scope);
  if (value.kind === "call")
    return value.callee.join(".") === "Object.freeze" ? value.args.flatMap(within) : [];
  if (value.kind !== "object") return showsSecret(linker, value, scope, new Set()) ? [] : [value];
  return value.entries.flatMap(({ key, value: entry }) => {
    if (isSecretKey(key)) return [];
    return [...(key && key.kind !== "literal" ? within(key) : []), ...within(entry)];
  });
}

function showsSecret(
  linker: Linker,
  value: Expression,
  scope: NameScope,
  seen: Set<Expression>,
): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  if (value.kind === "literal") return maskInside(String(value.value)) !== String(value.value);
  if (value.kind === "object" && value.entries.some(({ key }) => isSecretKey(key))) return true;
  if (value.kind !== "name")
    return partsOf(value).some((part) => showsSecret(linker, part, scope, seen));
  const { symbol, rest } = linker.resolve(value.path, scope);
  const variable = symbol.kind === "declared" ? declarationOf(symbol, "variable") : undefined;
  if (!variable?.value) return false;
  if ([variable.name, ...rest].some(looksSecret)) return true;
  const named = rest.reduce((holder, name) => plainEntry(holder, name) ?? holder, variable.value);
  return showsSecret(linker, named, scopeOf(variable), seen);
}

function isSecretKey(key: Expression | undefined): boolean {
  return key?.kind === "literal" && looksSecret(String(key.value));
}

/** The value of a key, in an object whose keys are all plain to see. */
export function plainEntry(expression: Expression, name: string): Expression | undefined {
  if (expression.kind !== "object") return undefined;
  const names = expression.entries.map(({ key }) => key?.kind === "literal" && String(key.value));
  return names.includes(false) ? undefined : expression.entries[names.lastIndexOf(name)]?.value;
}
