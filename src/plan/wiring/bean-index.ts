import type { Model } from "../../model/model.js";
import { addTo } from "../../model/multimap.js";
import type { Type } from "../../model/type.js";
import { none } from "../../source/none.js";
import { beanTypeOf, productTypeOf } from "../bean-type.js";
import type { Typed } from "../blueprint.js";
import { constructedClassOf, type Draft } from "../draft.js";
import { PackageOffers } from "../package-offers.js";
import type { Registry } from "../registry.js";
import type { Offer } from "../type-index.js";

export function typedOf(model: Model, draft: Draft): Typed & { product?: Typed } {
  const [type, product] = [beanTypeOf(draft, model).declared, productTypeOf(draft, model)];
  return {
    type,
    supertypes: constructedClassOf(draft)?.supertypes ?? model.hierarchy.supertypesOf(type),
    product: product && { type: product, supertypes: model.hierarchy.supertypesOf(product) },
  };
}

export type BeanOffer = Offer<Typed & { readonly product?: Typed; readonly draft: Draft }>;

/** The final definitions, by type and by name. */
export class BeanIndex {
  private readonly types: PackageOffers<BeanOffer["bean"]>;
  private readonly aliases = new Map<string, string[]>();

  constructor(model: Model, registry: Registry) {
    this.types = new PackageOffers(
      model,
      registry.all().map((draft) => ({ draft, ...typedOf(model, draft) })),
    );
    for (const { alias, name } of registry.allAliases()) addTo(this.aliases, name, alias);
  }

  /** `matters` tells the beans for which it is worth reading the declarations of packages. */
  offers(type: Type, lenient = false, matters?: (draft: Draft) => boolean): BeanOffer[] {
    return this.types.offers(type, lenient, matters && (({ draft }) => matters(draft)));
  }

  aliasesOf({ name }: Draft): readonly string[] {
    return this.aliases.get(name) ?? none;
  }

  isNamed(draft: Draft, name: string): boolean {
    return draft.name === name || this.aliasesOf(draft).includes(name);
  }
}
