import { type Annotation, findAnnotation } from "../../model/annotation.js";
import type { Ancestor } from "../../model/model.js";
import { anyType, showType, type Type } from "../../model/type.js";
import type { InjectedMember } from "../blueprint.js";
import type { GivenProperty } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import { boundFields } from "../properties/wire-properties.js";
import { autowire } from "./autowire.js";
import { injectGiven } from "./given.js";
import { requestOf } from "./request.js";
import { type BeanWiring, pointOf, type Request } from "./wiring.js";

/** Superclasses first and, within a class, fields before methods. Given and bound properties come last. */
export function wireMembers(wiring: BeanWiring, type: Type): InjectedMember[] {
  const ancestors = wiring.model.ancestorsOf(type);
  const given = wiring.draft.properties.flatMap((each) => wireProperty(wiring, each, type));
  const taken = new Set(given.map(({ name }) => name));
  const byClass = ancestors.map((ancestor) => {
    const members = wireAnnotated(wiring, ancestor, taken);
    // A method that is overridden is injected only if the override asks for it again.
    for (const { name } of [...members, ...ancestor.owner.methods]) taken.add(name);
    return members;
  });
  return [...byClass.reverse().flat(), ...given, ...boundFields(wiring)];
}

function wireAnnotated(
  wiring: BeanWiring,
  ancestor: Ancestor,
  taken: ReadonlySet<string>,
): InjectedMember[] {
  const { model } = wiring;
  const isInjected = (member: {
    name: string;
    isStatic: boolean;
    annotations: readonly Annotation[];
  }): boolean =>
    !member.isStatic &&
    !taken.has(member.name) &&
    (findAnnotation(member.annotations, "Autowired") ??
      findAnnotation(member.annotations, "Value")) !== undefined;
  const wire = (request: Request): InjectedMember["points"][number] =>
    pointOf(request, autowire(wiring, request));
  const { fields, methods } = ancestor.owner;
  return [
    ...fields.filter(isInjected).map((field): InjectedMember => ({
      kind: "field",
      name: field.name,
      points: [wire(requestOf(model, field, ancestor))],
    })),
    ...methods
      .filter((method) => isInjected(method) && !findAnnotation(method.annotations, "Bean"))
      .map(({ name, parameters, annotations }): InjectedMember => ({
        kind: "method",
        name,
        points: parameters
          .filter(({ isRest }) => !isRest)
          .map((slot) => wire(requestOf(model, slot, ancestor, { outer: annotations }))),
      })),
  ];
}

/** The property `name` is set through `setName(value)` if there is one, and else as a field. */
function wireProperty(
  wiring: BeanWiring,
  { name, value }: GivenProperty,
  type: Type,
): InjectedMember[] {
  const { model } = wiring;
  const ancestors = model.ancestorsOf(type);
  const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const member = (kind: InjectedMember["kind"], request: Request): InjectedMember[] => [
    {
      kind,
      name: kind === "field" ? name : setter,
      points: [
        pointOf(
          { ...request, name, at: value.at },
          injectGiven(wiring, { ...request, name }, value),
        ),
      ],
    },
  ];
  for (const ancestor of ancestors) {
    const parameter = ancestor.owner.methods.find((each) => each.name === setter && !each.isStatic)
      ?.parameters[0];
    if (parameter) return member("method", requestOf(model, parameter, ancestor));
  }
  for (const ancestor of ancestors) {
    const field = ancestor.owner.fields.find((each) => each.name === name && !each.isStatic);
    if (field) return member("field", requestOf(model, field, ancestor));
  }
  if (!model.knowsAllMembersOf(type))
    return member("field", { name, at: value.at, type: anyType, mayBeEmpty: false });
  const advice = didYouMean(
    name,
    ancestors.flatMap(({ owner }) => owner.fields.map((each) => each.name)),
  );
  wiring.report({
    code: "unknown-member",
    message: `${showType(type)} has no field ${name}, and no ${setter}()`,
    at: value.at,
    advice,
  });
  return [];
}
