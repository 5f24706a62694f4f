// The registry as the user's code sees it. Each change is recorded against the code that made it.
import type {
  BeanDefinition,
  BeanDefinitionRegistry,
  BeanSettings,
} from "../../annotations/index.js";
import { qualifiedTypeName } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { beanTypeOf } from "../bean-type.js";
import type { Draft } from "../draft.js";
import type { Planning } from "../planning.js";
import type { ExtensionUse } from "./extensions.js";
import { applySettings, givenDraft, plainValueOf } from "./given-definition.js";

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
        applySettings(draft, settings, at);
        const reason = `${use.title} changes ${Object.keys(settings).join(", ")}`;
        registry.record(draft, { outcome: "noted", reason, at });
      });
    },
    registerBeanDefinition(name, options) {
      if (typeof name !== "string" || name === "") throw new Error("a definition needs a name");
      const at = here();
      const draft = givenDraft(planning, options, {
        name,
        route: "registry",
        origin: use.title,
        at,
      });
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
