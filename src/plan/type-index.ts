import { addTo } from "../model/multimap.js";
import { fits, idsIn, type Type } from "../model/type.js";
import type { Typed } from "./blueprint.js";

export interface Offer<Bean> {
  readonly bean: Bean;
  /** Whether it is a `FactoryBean` itself that fits, and not its product. */
  readonly isFactory: boolean;
}

/** Finds beans by type. The planner and the container both go through it, so they agree. */
export class TypeIndex<Bean extends Pick<Typed, "supertypes"> & { readonly product?: Typed }> {
  private readonly placesById = new Map<string, number[]>();

  constructor(private readonly beans: readonly Bean[]) {
    for (const [place, { supertypes, product }] of beans.entries()) {
      for (const { id } of [...supertypes, ...(product?.supertypes ?? [])])
        addTo(this.placesById, id, place);
    }
  }

  /** In the order of the beans given. */
  offers(wanted: Type, lenient = false): Offer<Bean>[] {
    const places =
      wanted.kind === "any"
        ? this.beans.keys()
        : idsIn(wanted).flatMap((id) => this.placesById.get(id) ?? []);
    return [...new Set(places)]
      .sort((a, b) => a - b)
      .flatMap((place): Offer<Bean>[] => {
        const bean = this.beans[place];
        if (!bean) return [];
        if (bean.product && fits(bean.product.supertypes, wanted, lenient))
          return [{ bean, isFactory: false }];
        return fits(bean.supertypes, wanted, lenient)
          ? [{ bean, isFactory: bean.product !== undefined }]
          : [];
      });
  }
}
