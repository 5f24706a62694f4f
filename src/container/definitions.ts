import type { Type } from "../model/type.js";
import {
  allPointsOf,
  beansMadeFor,
  type Blueprint,
  type Definition,
  type Injection,
} from "../plan/blueprint.js";
import { didYouMean } from "../plan/near-spellings.js";
import { type Offer, TypeIndex } from "../plan/type-index.js";

/** The blueprint's definitions, by name, alias and type. */
export class Definitions {
  private readonly byName = new Map<string, Definition>();
  private types?: TypeIndex<Definition>;

  constructor(private readonly blueprint: Blueprint) {
    for (const definition of [...blueprint.definitions, ...blueprint.innerDefinitions]) {
      this.byName.set(definition.name, definition);
      for (const alias of definition.aliases) this.byName.set(alias, definition);
    }
  }

  /** `&name` stands for a `FactoryBean` itself. */
  find(name: string): Offer<Definition> | undefined {
    const isFactory = name.startsWith("&");
    const bean = this.byName.get(isFactory ? name.slice(1) : name);
    return bean && (!isFactory || bean.product) ? { bean, isFactory } : undefined;
  }

  require(name: string): Offer<Definition> {
    const found = this.find(name);
    if (found) return found;
    if (name.startsWith("&") && this.find(name.slice(1)))
      throw new Error(`${name.slice(1)} is not a FactoryBean`);
    const advice = didYouMean(name, this.byName.keys()) ?? `Ask: beanscope why ${name}`;
    throw new Error(`there is no bean named ${name}. ${advice}`);
  }

  /** The bean that the injection gives, unless a factory or a proxy has a say in that. */
  givenAsItIs(injection: Injection): Definition | undefined {
    if (injection.kind !== "bean" || injection.consulted?.length) return undefined;
    const bean = this.byName.get(injection.name);
    return bean?.product || bean?.proxy ? undefined : bean;
  }

  offers(type: Type): Offer<Definition>[] {
    this.types ??= new TypeIndex(this.blueprint.definitions);
    const exact = this.types.offers(type);
    return exact.length > 0 ? exact : this.types.offers(type, true);
  }

  /** Whether `@DependsOn` alone leads from the bean back to it. */
  dependsOnItself(start: Definition): boolean {
    const namesAfter = ({ dependsOn }: Definition): string[] =>
      dependsOn.flatMap(({ injection }) => beansMadeFor(injection, this.byName));
    const reached = new Set(namesAfter(start));
    for (const name of reached)
      for (const next of namesAfter(this.require(name).bean)) reached.add(next);
    return reached.has(start.name);
  }

  /** Whether making the bean is declared to await anything, in it or in a bean that it needs. */
  mayAwait(start: Definition, isMade: (name: string) => boolean): boolean {
    const reached = new Set([start]);
    for (const each of reached) {
      if (isMade(each.name)) continue;
      if (each.isAsync) return true;
      for (const name of allPointsOf(each).flatMap(({ injection }) =>
        beansMadeFor(injection, this.byName),
      ))
        reached.add(this.require(name).bean);
    }
    return this.blueprint.startup.postProcessors.some((name) => this.require(name).bean.isAsync);
  }
}
