// In a configuration, calling a bean method gives the container's bean.
import { findAll, findAnnotation, flagOf, is } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { firstOfEach } from "../../model/multimap.js";
import type { ProjectClass } from "../../model/project-class.js";
import { showType } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import type { Definition, ProxiedMethod } from "../blueprint.js";
import { namesOf } from "../configuration/bean-methods.js";
import { injectNamed } from "./given.js";
import type { BeanWiring } from "./wiring.js";

/** A `@Configuration` that is written outright decides, and otherwise the annotation that carries one. */
function proxiesBeanMethods({ annotations }: ProjectClass): boolean {
  const [nearest] = findAll(annotations, "Configuration");
  if (!nearest) return false;
  return [nearest.annotation, ...nearest.through].every(
    (each) => flagOf(each, "proxyBeanMethods") !== false && !is(each, "AutoConfiguration"),
  );
}

export function proxiedMethodsOf(
  model: Model,
  of: ProjectClass,
): (ProxiedMethod & { wanted: string })[] {
  if (!proxiesBeanMethods(of)) return [];
  const all = model.ancestorsOf(of.type).flatMap((declaredIn) =>
    declaredIn.owner.methods
      .filter(({ annotations, isStatic }) => !isStatic && findAnnotation(annotations, "Bean"))
      .map((method) => {
        const { declared, actual, isAsync } = beanTypeOf(
          { source: { kind: "method", method, declaredIn, of } },
          model,
        );
        const prefix = model.implemented(actual, "FactoryBean") ? "&" : "";
        return {
          method: method.name,
          bean: prefix + namesOf(method)[0].text,
          isAsync,
          wanted: showType(declared),
        };
      }),
  );
  return firstOfEach(all, ({ method }) => method);
}

export function wireCalls(wiring: BeanWiring): Definition["calls"] {
  const { source } = wiring.draft;
  if (source.kind === "class" || source.bean === undefined || source.method.calls.length === 0)
    return [];
  const proxied = proxiedMethodsOf(wiring.model, source.of);
  return source.method.calls.flatMap(({ name, at, isConditional }) => {
    const target = proxied.find(({ method }) => method === name);
    if (!target) return [];
    // A call in a branch may be guarded by the very condition that dropped its bean.
    const caller = isConditional ? { ...wiring, report: () => undefined } : wiring;
    const choice = injectNamed(caller, { text: target.bean, at }, "calls for");
    return [{ name: `${name}()`, at, wanted: target.wanted, ...choice, isConditional }];
  });
}
