import { findAnnotation } from "../../model/annotation.js";
import type { BuiltIn } from "../../model/built-ins.js";
import type { Ancestor, Model } from "../../model/model.js";
import { firstOfEach } from "../../model/multimap.js";
import { anyType, type Type } from "../../model/type.js";
import { firstArgumentOf } from "../bean-type.js";
import type { AwareMethod, Callbacks, Listener } from "../blueprint.js";
import { orderOf } from "../draft.js";

const awareMethods: readonly [BuiltIn, AwareMethod][] = [
  ["BeanNameAware", "setBeanName"],
  ["EnvironmentAware", "setEnvironment"],
  ["ApplicationEventPublisherAware", "setApplicationEventPublisher"],
  ["ApplicationContextAware", "setApplicationContext"],
];

const plannedMarks = ["Autowired", "Value", "EventListener"] as const;
const plannedRoles = [
  ["ApplicationListener", "onApplicationEvent"],
  ["ApplicationRunner", "run"],
  ["CommandLineRunner", "run"],
] as const;

const noCallbacks: Callbacks = { aware: [], init: [], destroy: [], isDisposableBean: false };

/** A superclass is initialised before its subclass, and destroyed after it. Nothing is called twice. */
export function callbacksOf(model: Model, type: Type): Callbacks {
  const ancestors = model.ancestorsOf(type);
  const marked = (order: readonly Ancestor[], mark: "PostConstruct" | "PreDestroy"): string[] =>
    order.flatMap(({ owner }) =>
      owner.methods
        .filter(({ annotations }) => findAnnotation(annotations, mark))
        .map(({ name }) => name),
    );
  const isDisposableBean = model.implemented(type, "DisposableBean") !== undefined;
  const initializing = model.implemented(type, "InitializingBean") ? ["afterPropertiesSet"] : [];
  const callbacks = {
    aware: awareMethods
      .filter(([role]) => model.implemented(type, role))
      .map(([, method]) => method),
    init: [...new Set([...marked(ancestors.toReversed(), "PostConstruct"), ...initializing])],
    destroy: [
      ...new Set([...marked(ancestors, "PreDestroy"), ...(isDisposableBean ? ["destroy"] : [])]),
    ],
    isDisposableBean,
  };
  const { aware, init, destroy } = callbacks;
  return aware.length + init.length + destroy.length > 0 ? callbacks : noCallbacks;
}

/** Whether any of the named methods may give a promise. */
export function hasAsyncMethod(
  model: Model,
  type: Type,
  names: readonly (string | undefined)[],
): boolean {
  const methods = model.ancestorsOf(type).flatMap(({ owner }) => owner.methods);
  return methods.some(({ name, mayReturnPromise }) => mayReturnPromise && names.includes(name));
}

/** The members that do their work only if planning knows a bean to be of this class. */
export function plannedMembersOf(model: Model, type: Type): string[] {
  const marked = model
    .ancestorsOf(type)
    .flatMap(({ owner }) => [...owner.fields, ...owner.methods])
    .filter(({ annotations }) => plannedMarks.some((mark) => findAnnotation(annotations, mark)));
  const implemented = plannedRoles.filter(([role]) => model.implemented(type, role));
  return [...marked.map(({ name }) => name), ...implemented.map(([, method]) => method)];
}

export function interfaceListener(model: Model, bean: string, type: Type): Listener[] {
  const listener = model.implemented(type, "ApplicationListener");
  return listener ? [{ bean, method: "onApplicationEvent", event: firstArgumentOf(listener) }] : [];
}

export function methodListeners(
  model: Model,
  bean: string,
  type: Type,
): (Listener & { order?: number })[] {
  const all = model.ancestorsOf(type).flatMap(({ owner, bindings }) =>
    owner.methods
      .filter(({ annotations }) => findAnnotation(annotations, "EventListener"))
      .map(({ name, parameters: [event], annotations }) => ({
        bean,
        method: name,
        event: event ? model.types.resolve(event.type, owner.scope, bindings) : anyType,
        order: orderOf(annotations),
      })),
  );
  return firstOfEach(all, ({ method }) => method);
}
