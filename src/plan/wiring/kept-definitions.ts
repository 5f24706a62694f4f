// Spares a save the wiring of the beans that it cannot have changed.
import type { Derived } from "../../model/derivations.js";
import type { Definition } from "../blueprint.js";
import type { Draft } from "../draft.js";
import { hasPackageType } from "../package-offers.js";
import { typedOf } from "./bean-index.js";
import { anyPackageType, defineObserved, type Observed } from "./observed-wiring.js";
import type { BeanWiring, Wiring } from "./wiring.js";

interface Kept extends Observed {
  readonly derived: Derived<Definition>;
  readonly draft: Draft;
  /** In the order of registration. */
  place: number;
}

/** The definitions of the last plan, each with what its wiring looked at. */
export class KeptDefinitions {
  private readonly byName = new Map<string, Kept>();

  /** Gives what wiring each of the drafts anew would give. */
  defineAll(
    wiring: Wiring,
    drafts: readonly Draft[],
    wiringOf: (draft: Draft) => BeanWiring,
  ): Definition[] {
    const { unchanged, disturbed } = this.compare(wiring, drafts);
    return drafts.map((draft, place) => {
      const kept = unchanged[place];
      if (kept?.isSelfContained && !kept.askedIds.some((id) => disturbed.has(id))) {
        for (const use of kept.uses) wiring.outsiders.noteUse(use.type, draft, use);
        kept.place = place;
        return kept.derived.value;
      }
      const { derived, observed } = defineObserved(wiringOf(draft));
      this.byName.set(draft.name, { derived, draft, place, ...observed });
      return derived.value;
    });
  }

  /** `disturbed` are the ids of the types for which a bean has come, gone, changed or moved. */
  private compare(
    { model, index, registry }: Wiring,
    drafts: readonly Draft[],
  ): { unchanged: (Kept | undefined)[]; disturbed: ReadonlySet<string> } {
    const disturbed = new Set<string>();
    const disturb = ({ supertypes, product }: Pick<Definition, "supertypes" | "product">): void => {
      for (const { id } of [...supertypes, ...(product?.supertypes ?? [])]) disturbed.add(id);
      if (hasPackageType({ supertypes, product })) disturbed.add(anyPackageType);
    };
    let [lastPlace, stayed] = [-1, 0];
    const unchanged = drafts.map((draft) => {
      const kept = this.byName.get(draft.name);
      if (kept) stayed++;
      const isUnchanged =
        kept &&
        kept.place > lastPlace &&
        isAlike(kept.draft, draft, 2) &&
        isAlike(kept.derived.value.aliases, index.aliasesOf(draft), 1) &&
        model.derivations.holds(kept.derived);
      if (isUnchanged) {
        lastPlace = kept.place;
        return kept;
      }
      if (kept) disturb(kept.derived.value);
      disturb(typedOf(model, draft));
      return undefined;
    });
    for (const [name, { derived }] of stayed < this.byName.size ? this.byName : []) {
      if (registry.get(name)) continue;
      disturb(derived.value);
      this.byName.delete(name);
    }
    return { unchanged, disturbed };
  }
}

/** Equal down to `depth`, and below that the very same, as classes and annotations have to be. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;
  const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
  if (keys.length !== otherKeys.length) return false;
  const [values, otherValues] = [Object.values(a), Object.values(b)];
  return keys.every(
    (key, i) => key === otherKeys[i] && isAlike(values[i], otherValues[i], depth - 1),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
