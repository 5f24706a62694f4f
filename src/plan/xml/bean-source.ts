// What makes a <bean>: a constructor, a static method, or a method of another bean.
import type { ProjectClass } from "../../model/project-class.js";
import { showType, type Type } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { beanTypeOf } from "../bean-type.js";
import { requireClass } from "../constructible.js";
import type { Draft, MethodSource, Named } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import type { Planning } from "../planning.js";

export interface Makers {
  readonly at: Position;
  readonly className?: Named;
  readonly factoryBean?: Named;
  readonly factoryMethod?: Named;
}

export function sourceOf(planning: Planning, makers: Makers): Draft["source"] | undefined {
  const { at, className, factoryBean, factoryMethod } = makers;
  if (factoryBean && factoryMethod) return instanceMethod(planning, factoryBean, factoryMethod);
  if (factoryBean || !className) {
    const message = factoryBean
      ? "a <bean> with a factory-bean needs a factory-method"
      : "a <bean> needs a class, a parent that has one, or a factory-bean";
    planning.problems.error({ code: "invalid-xml", message, at });
    return undefined;
  }
  if (!factoryMethod) {
    const of = requireClass(planning, className.text, { role: "a bean", at: className.at });
    return of && { kind: "class", of };
  }
  const of = factoryClass(planning, className);
  return of && methodOf(planning, of.type, factoryMethod);
}

/** It is never constructed, so it may be abstract. */
function factoryClass(planning: Planning, { text, at }: Named): ProjectClass | undefined {
  const found = planning.model.classNamed(text);
  return found?.exportRef ? found : requireClass(planning, text, { role: "a factory", at });
}

function instanceMethod(planning: Planning, bean: Named, method: Named): MethodSource | undefined {
  const { registry, model, problems, xml } = planning;
  const name = registry.canonical(bean.text);
  const isUnmade = xml.waiting.has(name);
  const owner = isUnmade ? undefined : registry.get(name);
  if (owner) return methodOf(planning, beanTypeOf(owner, model).actual, method, name);
  const names = registry.all().map((draft) => draft.name);
  problems.error({
    code: "missing-bean",
    message: isUnmade
      ? `the factory bean ${bean.text} cannot be made itself`
      : `${method.text}() is to be called on ${bean.text}, and there is no bean of that name`,
    at: bean.at,
    advice: isUnmade ? undefined : didYouMean(name, names),
  });
  return undefined;
}

/** Without a bean to call it on, the method must be static. */
function methodOf(
  { model, problems }: Planning,
  type: Type,
  { text, at }: Named,
  bean?: string,
): MethodSource | undefined {
  const isStatic = bean === undefined;
  const of = model.classOf(type);
  const all = model
    .ancestorsOf(type)
    .flatMap((declaredIn) => declaredIn.owner.methods.map((method) => ({ method, declaredIn })));
  const found = all.find(({ method }) => method.name === text && method.isStatic === isStatic);
  if (of && found) return { kind: "method", ...found, of, bean };

  const names = all.map(({ method }) => method.name);
  const otherWay = isStatic
    ? "It is not static: name a bean of that class with factory-bean."
    : "It is static: name the class with class, in place of factory-bean.";
  problems.error({
    code: "unknown-member",
    message: `${showType(type)} has no ${isStatic ? "static" : "instance"} method ${text}()`,
    at,
    advice: names.includes(text) ? otherWay : didYouMean(text, names),
  });
  return undefined;
}
