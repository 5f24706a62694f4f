// The registry as the user's code sees it. Each change is recorded against the code that made it.
import type {
  BeanDefinition,
  BeanDefinitionRegistry,
  BeanSettings,
} from "../../annotations/index.js";
import { qualifiedTypeName } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { beanTypeOf } from "../bean-type.js";
import { obstacleTo } from "../constructible.js";
import { classDraft, type Draft, type Given } from "../draft.js";
import type { Planning } from "../planning.js";
import type { ExtensionUse } from "./extensions.js";

export function registryView(
  planning: Planning,
  use: ExtensionUse,
  observe: (name: string, definedAt: Position | undefined) => void = () => undefined,
): BeanDefinitionRegistry {
  const { registry, extensions } = planning;
  const here = (): Position => extensions.code?.positionOf(new Error()) ?? use.at;
  const require = (name: string): Draft => {
    const draft = registry.get(name);
    if (!draft) throw new Error(`there is no definition named ${name}`);
    return draft;
  };

  return {
    containsBeanDefinition(name) {
      const at = registry.get(name)?.at;
      observe(name, at);
      return at !== undefined;
    },
    getBeanDefinitionNames: () => registry.all().map(({ name }) => name),
    getBeanDefinition(name) {
      const draft = require(name);
      return definitionView(planning, draft, (settings) => {
        const at = here();
        apply(draft, settings, at);
        const reason = `${use.title} changes ${Object.keys(settings).join(", ")}`;
        registry.record(draft, { outcome: "noted", reason, at });
      });
    },
    registerBeanDefinition(name, { beanClass, ...settings }) {
      if (typeof name !== "string" || name === "") throw new Error("a definition needs a name");
      const subject = extensions.classOf(beanClass);
      const obstacle = obstacleTo(subject);
      if (obstacle)
        throw new Error(`${subject.name} cannot be registered: it is ${obstacle.summary}`);
      // As in Spring, a definition that is made by hand does not take its scope from annotations.
      const plain = { scope: "singleton", lazy: false, primary: false, dependsOn: [] };
      const draft = {
        ...classDraft(subject, { name, route: "registry", origin: use.title }),
        ...plain,
      };
      const at = here();
      apply(draft, settings, at);
      registry.register(draft, undefined, at);
    },
    removeBeanDefinition(name) {
      const deciding = {
        outcome: "failed",
        reason: `${use.title} removes ${name}`,
        at: here(),
      } as const;
      registry.remove(require(name), {
        verdict: "overridden",
        summary: `removed by ${use.title}`,
        deciding,
      });
    },
    registerAlias: (name, alias) => registry.addAlias(name, alias, here()),
  };
}

function definitionView(
  { model }: Planning,
  draft: Draft,
  change: (settings: Partial<BeanSettings>) => void,
): BeanDefinition {
  const read = (): BeanDefinition => ({
    typeName: qualifiedTypeName(beanTypeOf(draft, model).declared),
    scope: draft.scope,
    lazy: draft.lazy,
    primary: draft.primary,
    dependsOn: Object.freeze(draft.dependsOn.map(({ text }) => text)),
    initMethod: draft.initMethod,
    destroyMethod: draft.destroyMethod,
    properties: Object.freeze(
      Object.fromEntries(draft.properties.map(({ name, value }) => [name, plainValueOf(value)])),
    ),
  });
  return new Proxy(read(), {
    get: (_, key) => Reflect.get(read(), key),
    set(settings, key, value) {
      if (key === "typeName" || !(key in settings))
        throw new Error(`${String(key)} is not a setting of a definition`);
      change({ [key]: value });
      return true;
    },
  });
}

/** References, lists and inner beans from XML are handed out sealed, and survive being set again. */
const sealed = new WeakMap<object, Given>();

function plainValueOf(given: Given): unknown {
  if (given.kind === "text") return given.text;
  if (given.kind === "data") return given.value;
  const token = Object.freeze({ kind: given.kind });
  sealed.set(token, given);
  return token;
}

function apply(
  draft: Draft,
  { dependsOn, properties, ...plain }: Partial<BeanSettings>,
  at: Position,
): void {
  draft.scope = plain.scope ?? draft.scope;
  draft.lazy = plain.lazy ?? draft.lazy;
  draft.primary = plain.primary ?? draft.primary;
  if ("initMethod" in plain) draft.initMethod = plain.initMethod;
  if ("destroyMethod" in plain) draft.destroyMethod = plain.destroyMethod;
  if (dependsOn) draft.dependsOn = dependsOn.map((text) => ({ text, at }));
  if (!properties) return;
  draft.properties = Object.entries(properties).map(([name, value]) => ({
    name,
    value:
      typeof value === "string"
        ? { kind: "text", text: value, at }
        : (sealed.get(Object(value)) ?? { kind: "data", value: structuredClone(value), at }),
  }));
}
