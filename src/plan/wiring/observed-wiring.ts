import type { Derived } from "../../model/derivations.js";
import { mentionsPackage } from "../../model/package-types.js";
import { idsIn, type Type } from "../../model/type.js";
import type { Definition } from "../blueprint.js";
import { define } from "./define.js";
import type { BeanWiring } from "./wiring.js";

/** Stands among the ids for every type of a package, since any of them may extend any other. */
export const anyPackageType = "packages";

/** What the wiring of one bean looked at, besides its draft and the model. */
export interface Observed {
  /** The ids of the types that it asked for beans of. */
  readonly askedIds: string[];
  /** Its points, as it told the outsiders of them. */
  readonly uses: { readonly type: Type; readonly name: string }[];
  /** False if it used anything else, such as a property or the registry, or reported a fault. */
  isSelfContained: boolean;
}

/** Whatever is not listed here makes the bean one that every plan wires anew. */
export function defineObserved(wiring: BeanWiring): {
  derived: Derived<Definition>;
  observed: Observed;
} {
  const { draft, model, index, outsiders } = wiring;
  const observed: Observed = { askedIds: [], uses: [], isSelfContained: true };
  const allowing = <T extends object>(whole: T, followed: Partial<T>): T =>
    new Proxy(whole, {
      get(target, key) {
        if (key in followed) return Reflect.get(followed, key);
        observed.isSelfContained = false;
        return Reflect.get(target, key);
      },
    });

  const watched = allowing(wiring, {
    draft,
    model,
    index: allowing(index, {
      offers(type, lenient, matters) {
        if (type.kind === "any") observed.isSelfContained = false;
        for (const id of mentionsPackage(type) ? [anyPackageType, ...idsIn(type)] : idsIn(type))
          if (!observed.askedIds.includes(id)) observed.askedIds.push(id);
        return index.offers(type, lenient, matters);
      },
      // Only the bean's own draft and those on offer can be passed to these two.
      aliasesOf: (other) => index.aliasesOf(other),
      isNamed: (other, name) => index.isNamed(other, name),
    }),
    outsiders: allowing(outsiders, {
      noteUse(type, user, point) {
        observed.uses.push({ type, name: point.name });
        outsiders.noteUse(type, user, point);
      },
    }),
  });
  return { derived: model.derivations.derive(() => define(watched)), observed };
}
