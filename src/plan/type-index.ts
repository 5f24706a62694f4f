import { addTo } from "../model/multimap.js";
import { fits, idsIn, type Type } from "../model/type.js";
import type { Typed } from "./blueprint.js";

export interface Offer<Bean> {
  readonly bean: Bean;
  /** Whether it is a `FactoryBean` itself that fits, and not its product. */
  readonly isFactory: boolean;
  /** It is declared as another type, and only a package's declarations show that it fits. */
  readonly isIndirect?: boolean;
}

/** Finds beans by type. The planner and the container both go through it, so they agree. */
export class TypeIndex<Bean extends Pick<Typed, "supertypes"> & { readonly product?: Typed }> {
  private readonly placesById = new Map<string, number[]>();

  constructor(private readonly beans: readonly Bean[]) {
    for (const [place, { supertypes, product }] of beans.entries()) {
      for (const { id } of product ? [...supertypes, ...product.supertypes] : supertypes)
        if (this.placesById.get(id)?.at(-1) !== place) addTo(this.placesById, id, place);
    }
  }

  /** In the order of the beans given. */
  offers(wanted: Type, lenient = false): Offer<Bean>[] {
    const offers: Offer<Bean>[] = [];
    for (const place of this.placesFor(wanted)) {
      const bean = this.beans[place];
      if (bean?.product && fits(bean.product.supertypes, wanted, lenient))
        offers.push({ bean, isFactory: false });
      else if (bean && fits(bean.supertypes, wanted, lenient))
        offers.push({ bean, isFactory: bean.product !== undefined });
    }
    return offers;
  }

  /** Rising, and each once. */
  private placesFor(wanted: Type): Iterable<number> {
    if (wanted.kind === "any") return this.beans.keys();
    if (wanted.kind === "named") return this.placesById.get(wanted.id) ?? [];
    const places = idsIn(wanted).flatMap((id) => this.placesById.get(id) ?? []);
    return [...new Set(places)].sort((a, b) => a - b);
  }
}
