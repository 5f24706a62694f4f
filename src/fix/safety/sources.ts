// All that could give a point its bean, and what the source says of each.
import { type Annotation, findAnnotation, textOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf, type Type } from "../../model/type.js";
import { defaultName } from "../../plan/bean-names.js";
import type { Definition } from "../../plan/blueprint.js";
import { namesOf } from "../../plan/configuration/bean-methods.js";
import { forgottenBeanMethods, type MethodOfClass } from "../../plan/wiring/forgotten-methods.js";
import { isSamePlace } from "../../source/position.js";
import { beanMethodsIn } from "../proposals/declare-type.js";
import type { Situation } from "../situation.js";

/** A bean, or a class or a method that is not one. */
export interface Source {
  readonly title: string;
  /** Its bean's names and qualifiers. */
  readonly names: readonly string[];
  /** The class itself, or the one that has the method. */
  readonly of?: ProjectClass;
  readonly method?: string;
  /** The id of the class that its bean is an instance of. */
  readonly classId?: string;
  /** Its own, and for a method those of its class that decide whether it counts. */
  readonly annotations: readonly Annotation[];
  /** How plainly it is meant to be a bean: it says so, it only hints at it, or neither. */
  readonly intent: "stated" | "hinted" | "none";
  readonly bean?: Definition;
}

export function sourcesOf(situation: Situation, wanted: Type): Source[] {
  const { model } = situation;
  const gives = (type: Type): boolean => situation.gives(type, wanted);
  const beans = situation.beansFitting(wanted);
  const methods = beanMethodsIn(model).filter(
    ({ declared, actual, method, of }) =>
      !of.facts.isAbstract &&
      (gives(declared) || gives(actual)) &&
      !beans.some(({ at }) => isSamePlace(at, method.at)),
  );
  const classes = model.classes.filter(
    (each) => !each.facts.isAbstract && !situation.isBean(each) && gives(each.type),
  );
  return [
    ...beans.map((bean) => ofBean(situation, bean)),
    ...methods.map((each) => ofMethod(situation, each, "stated")),
    ...forgottenBeanMethods(model, wanted).map((each) => ofMethod(situation, each, "hinted")),
    ...classes.map(ofClass),
  ];
}

export function ofBean(situation: Situation, bean: Definition): Source {
  const { name, aliases, qualifiers, classId, maker } = bean;
  const of = situation.declarerOf(bean);
  const method = "method" in maker ? maker.method : undefined;
  const annotations = [...situation.annotationsOn(bean), ...(method ? guardsOn(of) : [])];
  const names = [name, ...aliases, ...qualifiers];
  return { title: name, names, of, method, classId, annotations, intent: "stated", bean };
}

function ofMethod(
  { model }: Situation,
  { of, method, actual }: MethodOfClass,
  intent: Source["intent"],
): Source {
  return {
    title: `${of.simpleName}.${method.name}()`,
    names: [...namesOf(method).map(({ text }) => text), ...qualifierIn(method.annotations)],
    of,
    method: method.name,
    classId: model.classOf(actual)?.id,
    annotations: [...method.annotations, ...guardsOn(of)],
    intent,
  };
}

function ofClass(of: ProjectClass): Source {
  const { annotations, id, simpleName } = of;
  const hints = annotations.some(({ type }) => type.origin === "built-in");
  return {
    title: simpleName,
    names: [defaultName(of).name, ...qualifierIn(annotations)],
    of,
    classId: id,
    annotations,
    intent: findAnnotation(annotations, "Component") ? "stated" : hints ? "hinted" : "none",
  };
}

function qualifierIn(annotations: readonly Annotation[]): string[] {
  const qualifier = textOf(findAnnotation(annotations, "Qualifier"));
  return qualifier === undefined ? [] : [qualifier];
}

function guardsOn(owner: ProjectClass | undefined): Annotation[] {
  return (owner?.annotations ?? []).filter(isGuard);
}

export function isGuard(annotation: Annotation): boolean {
  const { type } = annotation;
  return type.origin === "built-in"
    ? /^(Profile|Conditional)/.test(simpleNameOf(type))
    : type.meta.some(isGuard);
}

/** Whether the two are one declaration, which may have been read from different plans. */
export function isSameSource(a: Source, b: Source): boolean {
  if (!a.of || !b.of) return a.title === b.title;
  return a.of.id === b.of.id && a.method === b.method;
}
