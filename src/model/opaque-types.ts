// Function types, object types and their like are the same if their patterns are, and all that they name.
import type { OpaqueSyntax, TypeForm, WrittenName } from "../source/type-facts.js";
import type { LinkedName, NameScope } from "./linker.js";
import { externalType } from "./packages.js";
import type { Bindings, TypeResolver } from "./type-resolver.js";
import { globalType, type NamedType, showType, type Type } from "./type.js";

export function linkOpaque(
  types: TypeResolver,
  { text, form, mayBeReadonly }: OpaqueSyntax,
  scope: NameScope,
  bindings: Bindings,
): NamedType {
  // An application that the first release built has only the text, and was planned by it.
  if (!form) return globalType(text);
  const parts = form.types.map((each) => types.resolve(each, scope, bindings));
  const [tuple] = parts;
  if (form.pattern === "readonly %" && tuple?.kind === "named")
    return { ...tuple, name: filledIn(text, bindings), isReadonly: true };
  const names = form.names.map((name): Type => {
    const found = types.linker.resolve(name.path, scope, name.from);
    const bound = name.from ? undefined : bindings.get(name.path.join("."));
    const linked = { ...nameType(types, found, name, scope), isName: true };
    // After `typeof` it would be a value that has the name of a type parameter, so both count.
    return bound ? globalType("either", bound, linked) : linked;
  });
  const { onlyAt } = form;
  const place = onlyAt ? ` at ${scope.file}:${onlyAt.line}:${onlyAt.column}` : "";
  const id = `#${form.pattern}${distributes(form, parts, bindings) ? " for each" : ""}${place}`;
  return {
    kind: "named",
    id,
    name: filledIn(text, bindings),
    args: [...parts, ...names],
    isOpaque: true,
    ...(mayBeReadonly && { mayBeReadonly }),
  };
}

/** What a name stands for, with no alias expanded. A member, as of an enum, goes by its holder. */
export function nameType(
  types: TypeResolver,
  { symbol, rest }: LinkedName,
  { path }: WrittenName,
  scope: NameScope,
): NamedType {
  if (symbol.kind === "external") {
    const isUnbound = symbol.specifier === "" && path[0] === "this";
    return isUnbound
      ? { ...globalType(`this in ${scope.file}`), name: "this", isOpaque: true }
      : externalType(symbol);
  }
  if (symbol.kind === "declared" && rest.length === 0) return types.named(symbol);
  const holder = symbol.kind === "module" ? symbol.file : symbol.id;
  return {
    kind: "named",
    id: `#${[holder, ...rest].join(" ")}`,
    name: path.join("."),
    args: [],
    isOpaque: true,
  };
}

/** Given a union or an array through a type parameter, these two mean more than they would written out. */
function distributes(
  { pattern, types: [first] }: TypeForm,
  [given]: readonly Type[],
  bindings: Bindings,
): boolean {
  const isParameter = first?.kind === "reference" && bindings.has(first.path.join("."));
  const isObject = given?.kind === "named" && !given.id.startsWith("#");
  return isParameter && !isObject && /^(% extends|keyof %)/.test(pattern);
}

function filledIn(text: string, bindings: Bindings): string {
  if (bindings.size === 0) return text;
  return text.replace(/(?<![\w$."'])[\w$]+(?![\w$"']|\??:)/g, (word) => {
    const bound = word === "this" ? undefined : bindings.get(word);
    return bound ? showType(bound) : word;
  });
}
