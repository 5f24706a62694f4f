import { findAnnotation, textOf, textsOf } from "../../model/annotation.js";
import type { Method } from "../../model/project-class.js";
import { failedCondition } from "../conditions.js";
import {
  type Draft,
  draftOf,
  lazinessOf,
  type MethodSource,
  type Named,
  titleOf,
} from "../draft.js";
import type { Planning } from "../planning.js";
import type { Configuration } from "./configuration.js";

/** The bean's name first, then its aliases. */
export function namesOf(method: Method): [Named, ...Named[]] {
  const [first = { text: method.name, at: method.at }, ...aliases] = textsOf(
    findAnnotation(method.annotations, "Bean"),
    "name",
  );
  return [first, ...aliases];
}

export function methodDraft(source: MethodSource): Draft {
  const { method, of } = source;
  const { annotations, at } = method;
  const bean = findAnnotation(annotations, "Bean");
  const origin = `the bean method ${titleOf({ source })}`;
  const identity = {
    name: namesOf(method)[0].text,
    at,
    route: "bean-method",
    origin,
    source,
    annotations,
  } as const;
  return {
    ...draftOf(identity, lazinessOf(of.annotations)),
    initMethod: textOf(bean, "initMethod") || undefined,
    destroyMethod: textOf(bean, "destroyMethod"),
    infersClose: true,
  };
}

export async function registerBeanMethods(
  planning: Planning,
  configuration: Configuration,
): Promise<void> {
  const { registry } = planning;
  // A subclass's method comes first, and speaks for the one that it overrides.
  const met = new Set<string>();
  for (const source of configuration.beanMethods) {
    const { method } = source;
    if (met.has(method.name)) continue;
    met.add(method.name);

    const draft = methodDraft({
      ...source,
      bean: method.isStatic ? undefined : configuration.beanName,
    });
    const failure = await failedCondition(
      planning,
      { ...source, beanName: draft.name },
      "registered",
    );
    if (failure) {
      registry.drop(draft, failure);
      continue;
    }
    for (const { text, at } of namesOf(method).slice(1)) registry.addAlias(draft.name, text, at);
    register(planning, draft, configuration);
  }
}

function register(
  { registry, problems }: Planning,
  draft: Draft,
  configuration: Configuration,
): void {
  const { name, at } = draft;
  const existing = registry.get(name);
  if (name === configuration.beanName) {
    const message = `${titleOf(draft)} would be the bean ${name}, which is the name of its own class's bean`;
    problems.error({
      code: "name-conflict",
      message,
      at,
      advice: "Rename the method, or give @Bean a name.",
    });
  } else if (!existing || existing.route === "scan") registry.register(draft);
  else if (existing.route !== "bean-method") {
    registry.recordOverride(
      draft,
      existing,
      "A bean method replaces only a scanned class or another bean method",
    );
  } else if (existing.source.of === configuration.of) {
    registry.recordOverride(
      draft,
      existing,
      "Within one class, the first bean method of a name wins",
    );
  } else registry.register(draft);
}
