import type { EnvironmentData } from "../../environment/environment.js";
import type { NamedType, Type } from "../../model/type.js";
import type { Blueprint, Definition, Injection, KnownClass, Point } from "../../plan/blueprint.js";
import type { LateText, Part, PartReader } from "./format.js";
import {
  type PackedBlueprint,
  type PackedClass,
  type PackedDefinition,
  type PackedInjection,
  type PackedPoint,
  unexplained,
  type PackedType,
  usualDefinition,
  usualExport,
} from "./packed-blueprint.js";

/** V8 copies an object several times as fast if no key has to be added to the copy. */
const template = {
  ...usualDefinition,
  ...{ name: "", type: undefined, supertypes: [], classId: undefined, maker: undefined },
  ...{ annotationIds: [], parameters: [], dependsOn: [], calls: [], members: [] },
};

/** `values` has one for each of its texts. */
export function unpackBlueprint(
  parts: PartReader,
  packed: PackedBlueprint,
  environment: EnvironmentData,
  values: ReadonlyMap<Part<LateText>, Injection>,
): Blueprint {
  const get = <T>(part: Part<T>): T => parts.get(part);

  function typeOf<T extends Type>(part: Part<PackedType<T>>): T | NamedType {
    const type = get(part);
    return Array.isArray(type) ? { kind: "named", id: type[0], name: type[1], args: [] } : type;
  }

  function injectionOf(injection: PackedInjection): Injection {
    if (typeof injection === "string") return { kind: "bean", name: injection, isFactory: false };
    if (injection.kind === "text") return values.get(injection.text) ?? { kind: "absent" };
    if (injection.kind !== "provider of") return injection;
    return { kind: "provider", target: injectionOf(injection.target) };
  }

  function pointOf(packed: PackedPoint): Point {
    const injection = injectionOf(packed[1]);
    const point = { name: packed[0], injection, at: unexplained, wanted: "", reason: "" };
    return packed[2] ? { ...point, ...packed[2] } : point;
  }

  function definitionOf(part: Part<PackedDefinition>): Definition {
    const stored = get(part);
    const { parameters = [], dependsOn = [], calls = [], members = [] } = stored;
    const type = typeOf(stored.type);
    const id = type.kind === "named" ? type.id : "";
    return {
      ...template,
      ...stored,
      type,
      classId: stored.maker ? stored.classId : id,
      maker: stored.maker ?? ({ kind: "constructor", of: usualExport(id) } as const),
      supertypes: stored.supertypes.map(typeOf),
      annotationIds: get(stored.annotationIds),
      parameters: parameters.map(pointOf),
      dependsOn: dependsOn.map(pointOf),
      calls: calls.map(([point, isConditional]) => ({ ...pointOf(point), isConditional })),
      members: members.map(([kind, name, points]) => ({ kind, name, points: points.map(pointOf) })),
    };
  }

  function classOf([part, supertypes, rest, given]: PackedClass): KnownClass {
    const type = typeOf(part);
    const exportRef = given === null ? undefined : (given ?? usualExport(type.id));
    return { type, supertypes: supertypes.map(typeOf), exportRef, ...get(rest) };
  }

  let knownClasses: KnownClass[] | undefined;
  return {
    environment,
    definitions: packed.definitions.map(definitionOf),
    innerDefinitions: packed.innerDefinitions.map(definitionOf),
    startup: get(packed.startup),
    scopes: get(packed.scopes),
    knownAnnotations: get(packed.knownAnnotations),
    typeCalls: get(packed.typeCalls),
    // An application that never hands the container a class does not need them.
    get knownClasses() {
      return (knownClasses ??= get(packed.knownClasses).map(classOf));
    },
  };
}
