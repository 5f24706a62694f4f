// The points of a bean that carries @ConfigurationProperties.
import { type PropertyNode, propertyTree } from "../../environment/property-tree.js";
import { type Annotation, findAnnotation, flagOf, textOf } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { showType, type Type } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import type { InjectedMember, Point } from "../blueprint.js";
import { titleOf } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import type { BeanWiring, Request } from "../wiring/wiring.js";
import { listOf } from "../words.js";
import { bindParameter, bindTarget, fieldsLeftBy, passOverOthers } from "./bind-object.js";
import { Binding } from "./binding.js";
import type { Bound } from "./blueprint.js";
import { nearKeys } from "./near-keys.js";
import { isReadFromText, type ObjectShape, shapeOf, type Target } from "./shape.js";

interface BoundBean {
  readonly written: Annotation;
  readonly node: PropertyNode;
  readonly type: Type;
  /** Absent if the project's source does not show its fields. */
  readonly shape?: ObjectShape;
}

/** The points of those of a constructor's parameters that take a property, and not a bean. */
export function boundParameters(
  wiring: BeanWiring,
  requests: readonly Request[],
): Map<Request, Point> {
  const points = new Map<Request, Point>();
  const isConstructed = wiring.draft.source.kind === "class" && requests.length > 0;
  const bean = isConstructed ? boundBeanOf(wiring) : undefined;
  if (!bean?.shape) return points;
  const { node, shape } = bean;
  for (const request of requests) {
    const target = shape.parameters.find(({ name }) => name === request.name);
    if (!target || !takesProperty(wiring, target, request)) continue;
    const bindIt = (binding: Binding): Bound | undefined =>
      bindParameter(binding, { node, isFresh: true, depth: 0 }, shape, target);
    points.set(request, pointFor(wiring, bean, target, bindIt));
  }
  return points;
}

export function boundFields(wiring: BeanWiring): InjectedMember[] {
  const bean = boundBeanOf(wiring);
  if (!bean) return [];
  const { node, shape, written, type } = bean;
  if (!shape) {
    const message = `properties cannot be bound to ${showType(type)}: the project's source does not show its fields`;
    const advice = "Bind them to a class of your own, and pass that to the bean method.";
    wiring.report({ code: "invalid-annotation", message, at: written.at, advice });
    return [];
  }
  if (textOf(written, "prefix")?.includes("${")) {
    const message = "the prefix of @ConfigurationProperties cannot hold a placeholder";
    const advice = "Write the prefix out, or bind a Record with one key for each choice.";
    wiring.report({ code: "invalid-annotation", message, at: written.at, advice });
  }
  const whole = new Binding(wiring, titleOf(wiring.draft));
  passOverOthers(whole, node, shape);
  reportUnknown(wiring, bean, whole);

  // A bean method has called the constructor itself, and may have set any field.
  const isConstructed = wiring.draft.source.kind === "class";
  return (isConstructed ? fieldsLeftBy(shape, whole) : shape.fields).map((field) => {
    const holder = { node, isFresh: isConstructed && !field.mayBeSet, depth: 0 };
    const point = pointFor(wiring, bean, field, (binding) => bindTarget(binding, holder, field));
    return { kind: "field", name: field.name, points: [point] };
  });
}

/** It may stand on a bean method, or on the bean's class or a superclass. */
export function propertiesAnnotationOf(
  model: Model,
  own: readonly Annotation[],
  type: Type,
): Annotation | undefined {
  return [own, ...model.ancestorsOf(type).map(({ owner }) => owner.annotations)]
    .map((annotations) => findAnnotation(annotations, "ConfigurationProperties"))
    .find((each) => each !== undefined);
}

function boundBeanOf(wiring: BeanWiring): BoundBean | undefined {
  const { draft, model } = wiring;
  const { actual: type } = beanTypeOf(draft, model);
  const written = propertiesAnnotationOf(model, draft.annotations, type);
  if (!written) return undefined;
  const shape = shapeOf(model, type);
  const node = propertyTree(wiring.environment).at(textOf(written, "prefix") ?? "");
  return { written, node, type, shape: shape.kind === "object" ? shape : undefined };
}

/** In a class that is a component too, only a plain value is a property: anything else is a bean. */
function takesProperty({ draft, model }: BeanWiring, target: Target, request: Request): boolean {
  const isPlain = (type: Type): boolean => {
    const shape = shapeOf(model, type);
    if ("element" in shape) return isPlain(shape.element);
    return isReadFromText(model, type);
  };
  if (target.isInjected || (request.expression ?? request.qualifier) !== undefined) return false;
  return !findAnnotation(draft.annotations, "Component") || isPlain(request.type);
}

function pointFor(
  wiring: BeanWiring,
  bean: BoundBean,
  { name, at, type }: Target,
  bindIt: (binding: Binding) => Bound | undefined,
): Point {
  const binding = new Binding(wiring, titleOf(wiring.draft));
  const bound = bindIt(binding);
  reportUnknown(wiring, bean, binding);
  const point = { name, at, wanted: type ? showType(type) : "unknown" };
  const [fault] = binding.faults;
  if (fault) {
    const { message } = fault;
    const isIgnored =
      flagOf(bean.written, "ignoreInvalidFields") &&
      binding.faults.every(({ code }) => code === "invalid-value");
    if (isIgnored) return { ...point, injection: { kind: "bound" }, reason: `ignored: ${message}` };
    for (const each of binding.faults) wiring.report(each);
    return { ...point, injection: { kind: "unresolved", message }, reason: message };
  }
  const { key } = bean.node.child(name);
  const reason =
    listOf([...binding.used], "and", 4) ||
    [`${key} is not set`, ...nearKeys(wiring, key)].join("; ");
  return { ...point, injection: { kind: "bound", bound }, reason };
}

function reportUnknown(
  wiring: BeanWiring,
  { written }: BoundBean,
  { unknown, owner }: Binding,
): void {
  if (flagOf(written, "ignoreUnknownFields") !== false) return;
  for (const [{ key, origin, at }, known] of unknown) {
    wiring.report({
      code: "unknown-property",
      message: `${owner} has no field for ${key}${at ? "" : ` (${origin})`}`,
      at: at ?? written.at,
      notes: [{ reason: "It sets ignoreUnknownFields to false", at: written.at }],
      advice: didYouMean(key, known),
    });
  }
}
