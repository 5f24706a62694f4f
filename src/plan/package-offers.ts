import type { Model } from "../model/model.js";
import { isFromDeclarations, mentionsPackage } from "../model/package-types.js";
import { fits, type Type } from "../model/type.js";
import type { Blueprint, Typed } from "./blueprint.js";
import { type Offer, TypeIndex } from "./type-index.js";

type TypedBean = Typed & { readonly product?: Typed };

/** Finds beans by type, also where only a package's declarations show that they fit. */
export class PackageOffers<Bean extends TypedBean> {
  private readonly byName: TypeIndex<Bean>;
  private fromPackages?: readonly Bean[];
  private places?: ReadonlyMap<Bean, number>;

  constructor(
    private readonly model: Model,
    private readonly beans: readonly Bean[],
  ) {
    this.byName = new TypeIndex(beans);
  }

  /** In the order of the beans. Declarations are read only for those that `matter`. */
  offers(
    wanted: Type,
    lenient = false,
    matter: (bean: Bean) => boolean = () => true,
  ): Offer<Bean>[] {
    const named = this.byName.offers(wanted, lenient);
    if (!mentionsPackage(wanted)) return named;
    const { packages } = this.model;
    const places = (this.places ??= new Map(this.beans.map((bean, place) => [bean, place])));
    this.fromPackages ??= this.beans.filter(hasPackageType);
    const isNamed = new Set(named.map(({ bean }) => bean));
    const possible = [...new Set([...isNamed, ...this.fromPackages])].sort(
      (a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0),
    );
    return possible.flatMap((bean): Offer<Bean>[] => {
      const isPlain = isNamed.has(bean) || isFromDeclarations(bean.type);
      if (!isPlain && !matter(bean)) return [];
      // A product that fits by name spares the reading for its factory, and the other way round.
      const sides = bean.product ? [bean.product, bean] : [bean];
      const side =
        sides.find(({ supertypes }) => fits(supertypes, wanted)) ??
        sides.find(({ supertypes }) => packages.fits(supertypes, wanted, lenient));
      const isFactory = side === bean && bean.product !== undefined;
      return side ? [{ bean, isFactory, isIndirect: !isPlain }] : [];
    });
  }
}

export function hasPackageType({ supertypes, product }: Omit<TypedBean, "type">): boolean {
  return supertypes.some(mentionsPackage) || (product?.supertypes.some(mentionsPackage) ?? false);
}

/** The project's `typeOf<T>()` calls. The container has no declarations, so it is told what fits. */
export function plannedTypeCalls(
  model: Model,
  definitions: Blueprint["definitions"],
): Blueprint["typeCalls"] {
  let index: PackageOffers<Blueprint["definitions"][number]> | undefined;
  return model.typeCalls().map((call) => {
    if (!mentionsPackage(call.type)) return call;
    index ??= new PackageOffers(model, definitions);
    const exact = index.offers(call.type);
    const offers = exact.length > 0 ? exact : index.offers(call.type, true);
    return { ...call, offers: offers.map((each) => ({ ...each, bean: each.bean.name })) };
  });
}
