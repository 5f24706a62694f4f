// A summary of each class, by which the steps of planning pass over most classes at a glance.
import type { Annotation } from "./annotation.js";
import { type BuiltIn, type BuiltInAnnotation, builtInNamed } from "./built-ins.js";
import type { NamedType } from "./type.js";

/** What a class uses of beanscope. Classes that use the same share one object. */
export interface Usage {
  /** On the class and on its own members, with those that they carry. */
  readonly annotations: ReadonlySet<BuiltIn>;
  /** Among all its supertypes. */
  readonly types: ReadonlySet<BuiltIn>;
  /** Whether it extends something, whose annotations may bear on it too. */
  readonly inherits: boolean;
}

const shared = new Map<string, Usage>();

export function usageOf(
  written: readonly Annotation[],
  supertypes: readonly NamedType[],
  inherits: boolean,
): Usage {
  const [annotations, types] = [new Set<BuiltIn>(), new Set<BuiltIn>()];
  const note = (names: Set<BuiltIn>, id: string): void => {
    const name = builtInNamed(id);
    if (name) names.add(name);
  };
  for (const { type } of written)
    for (const id of [type.id, ...type.carriedIds]) note(annotations, id);
  for (const { id } of supertypes) note(types, id);
  const key = `${[...annotations]} ${[...types]} ${inherits}`;
  const usage = shared.get(key) ?? { annotations, types, inherits };
  shared.set(key, usage);
  return usage;
}

/** False only if it is on neither the class nor an ancestor, nor on any of their members. */
export function mayCarry({ usage }: { readonly usage: Usage }, name: BuiltInAnnotation): boolean {
  return usage.inherits || usage.annotations.has(name);
}
