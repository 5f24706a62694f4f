import type {
  ApplicationContext,
  Class,
  Decorator,
  Environment,
  TypeRef,
  WebScopes,
} from "../annotations/index.js";
import { isAnnotation } from "../model/annotation-identity.js";
import { showType } from "../model/type.js";
import type { Definition } from "../plan/blueprint.js";
import type { Offer } from "../plan/type-index.js";
import { listOf } from "../plan/words.js";
import { isSharedProduct, obtain } from "./obtain.js";
import { follow, type Recipe } from "./recipes.js";
import type { Runtime } from "./runtime.js";
import { prepareTarget } from "./scopes/bean-proxy.js";
import { driveAsync, driveSync } from "./task.js";

type Key<T> = string | Class<T> | TypeRef<T>;

/** The bean that a key stands for and, once that is known, the shortest way to it. */
interface LookUp {
  readonly offer: Offer<Definition>;
  singleton: unknown;
  recipe: Recipe | undefined;
}

export interface Controls {
  runtime(): Runtime;
  publish(event: unknown): Promise<void>;
  close(): Promise<void>;
}

/** The container as the user's code sees it. */
export class Context implements ApplicationContext {
  readonly #controls: Controls;
  readonly #byName = new Map<string, LookUp>();
  readonly #byType = new WeakMap<object, LookUp>();

  constructor(controls: Controls) {
    this.#controls = controls;
  }

  getBean<T>(key: Key<T>): T {
    const runtime = this.#controls.runtime();
    const lookUp = this.#lookUp(key);
    if (runtime.phase !== "running") return this.#get(lookUp.offer);
    if (lookUp.singleton !== undefined) return lookUp.singleton as T;
    if (lookUp.recipe) return follow(runtime, lookUp.recipe, runtime.tracker.current()) as T;

    const found = this.#get<T>(lookUp.offer);
    const { bean } = lookUp.offer;
    if (!bean.product) lookUp.singleton = runtime.singletons.instances.get(bean.name);
    lookUp.recipe = runtime.recipes.for(bean);
    return found;
  }

  async getBeanAsync<T>(key: Key<T>): Promise<T> {
    const runtime = this.#controls.runtime();
    const { offer } = this.#lookUp(key);
    if (offer.bean.proxy) await driveAsync(prepareTarget(runtime, offer.bean));
    return driveAsync(obtain(runtime, offer, runtime.tracker.current())) as Promise<T>;
  }

  containsBean(name: string): boolean {
    return this.#controls.runtime().definitions.find(name) !== undefined;
  }

  getBeanDefinitionNames(): string[] {
    return this.#controls.runtime().blueprint.definitions.map(({ name }) => name);
  }

  getBeanNamesForType(type: Class | TypeRef): string[] {
    return this.#offers(type).map(nameOf);
  }

  getBeansOfType<T>(type: Class<T> | TypeRef<T>): Map<string, T> {
    return this.#getAll(this.#offers(type));
  }

  getBeansWithAnnotation<T>(annotation: Decorator | string): Map<string, T> {
    const { blueprint, code } = this.#controls.runtime();
    const ids = blueprint.knownAnnotations
      .filter((known) => isAnnotation(annotation, known, code))
      .map(({ id }) => id);
    const marked = blueprint.definitions.filter(({ annotationIds }) =>
      annotationIds.some((id) => ids.includes(id)),
    );
    return this.#getAll(marked.map((bean) => ({ bean, isFactory: false })));
  }

  getAliases(name: string): string[] {
    const found = this.#controls.runtime().definitions.find(name);
    const names = found ? [found.bean.name, ...found.bean.aliases] : [];
    return names
      .map((each) => (found?.isFactory ? `&${each}` : each))
      .filter((each) => each !== name);
  }

  isSingleton(name: string): boolean {
    const { bean, isFactory } = this.#choose(name);
    if (bean.scope !== "singleton") return false;
    return !bean.product || isFactory || isSharedProduct(this.#get({ bean, isFactory: true }));
  }

  getEnvironment(): Environment {
    return this.#controls.runtime().environment;
  }

  getWebScopes(): WebScopes {
    return this.#controls.runtime().web.facade;
  }

  endScope(scope: string, key: unknown): Promise<void> {
    return this.#controls.runtime().scopes.endCustom(scope, key);
  }

  publishEvent(event: unknown): Promise<void> {
    return this.#controls.publish(event);
  }

  close(): Promise<void> {
    return this.#controls.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #get<T>(offer: Offer<Definition>): T {
    const runtime = this.#controls.runtime();
    const { name, product } = offer.bean;
    const made =
      product && !offer.isFactory ? runtime.singletons.products : runtime.singletons.instances;
    const complaint = (): string => `making ${name} has to be awaited: use getBeanAsync`;
    return (made.get(name) ??
      driveSync(obtain(runtime, offer, runtime.tracker.current()), complaint)) as T;
  }

  #getAll<T>(offers: readonly Offer<Definition>[]): Map<string, T> {
    return new Map(offers.map((offer) => [nameOf(offer), this.#get<T>(offer)]));
  }

  #offers(type: object): Offer<Definition>[] {
    const { definitions, types, singletons, blueprint } = this.#controls.runtime();
    const asked = types.typeFor(type);
    const offers =
      asked.offers?.map((each) => ({ ...each, bean: definitions.require(each.bean).bean })) ??
      definitions.offers(asked.type);
    if (typeof type !== "function" || types.classOf(type)) return offers;
    // Of a package's class, only the name leads to the plan. The singletons themselves can tell more.
    const isInstance = ({ name }: Definition): boolean =>
      singletons.instances.get(name) instanceof type;
    if (asked.type.kind === "union" && offers.some(({ bean }) => isInstance(bean)))
      return offers.filter(
        ({ bean }) => bean.product ?? (isInstance(bean) || !singletons.instances.has(bean.name)),
      );
    if (offers.length > 0) return offers;
    const instances = blueprint.definitions.filter(isInstance);
    return instances.map((bean) => ({ bean, isFactory: bean.product !== undefined }));
  }

  #lookUp(key: Key<unknown>): LookUp {
    const known = typeof key === "string" ? this.#byName.get(key) : this.#byType.get(key);
    if (known) return known;
    const lookUp = { offer: this.#choose(key), singleton: undefined, recipe: undefined };
    if (typeof key === "string") this.#byName.set(key, lookUp);
    else this.#byType.set(key, lookUp);
    return lookUp;
  }

  #choose(key: Key<unknown>): Offer<Definition> {
    const { definitions, types } = this.#controls.runtime();
    if (typeof key === "string") return definitions.require(key);
    if (Object(key) !== key)
      throw new Error(
        `a bean is asked for by a name, a class or typeOf<T>(), not by ${String(key)}`,
      );

    const offers = this.#offers(key);
    const candidates = offers.filter(({ bean }) => bean.isCandidate);
    const primaries = candidates.filter(({ bean }) => bean.primary);
    const direct = primaries.length > 0 ? [] : candidates.filter(({ isIndirect }) => !isIndirect);
    const [chosen] =
      [offers, candidates, primaries, direct].find((some) => some.length === 1) ?? [];
    if (chosen) return chosen;
    const type = showType(types.typeFor(key).type);
    if (offers.length === 0)
      throw new Error(`there is no bean of the type ${type}. Ask: beanscope why ${type}`);
    throw new Error(
      `${offers.length} beans have the type ${type}: ${listOf(offers.map(nameOf))}. Ask for one by name, or mark just one @Primary`,
    );
  }
}

function nameOf({ bean, isFactory }: Offer<Definition>): string {
  return isFactory ? `&${bean.name}` : bean.name;
}
