import { isDeepStrictEqual } from "node:util";
import type { Type } from "../../model/type.js";
import type { Blueprint, Definition, Injection, KnownClass, Point } from "../../plan/blueprint.js";
import type { LateText, Part, PartWriter } from "../prepared/format.js";
import {
  type PackedBlueprint,
  type PackedClass,
  type PackedDefinition,
  type PackedInjection,
  type PackedPoint,
  type PackedType,
  usualDefinition,
  usualExport,
} from "../prepared/packed-blueprint.js";

/** `texts` says which of its injections are stand-ins, and for what. */
export function packBlueprint(
  parts: PartWriter,
  blueprint: Blueprint,
  texts: ReadonlyMap<Injection, LateText>,
): PackedBlueprint {
  const add = <T>(value: T): Part<T> => parts.add(value);

  function packType<T extends Type>(type: T): Part<PackedType<T>> {
    if (type.kind !== "named") return add(type);
    const { kind, id, name } = type;
    return add<PackedType<T>>(
      isDeepStrictEqual(type, { kind, id, name, args: [] }) ? [id, name] : type,
    );
  }

  function packInjection(injection: Injection): PackedInjection {
    const text = texts.get(injection);
    if (text) return { kind: "text", text: add(text) };
    if (injection.kind === "provider")
      return { kind: "provider of", target: packInjection(injection.target) };
    const isPlain =
      injection.kind === "bean" && !injection.isFactory && !injection.consulted?.length;
    return isPlain ? injection.name : injection;
  }

  function packPoint({
    name,
    injection,
    order,
    isOptionalParameter,
    isSpread,
  }: Point): PackedPoint {
    return order !== undefined || isOptionalParameter || isSpread
      ? [name, packInjection(injection), { order, isOptionalParameter, isSpread }]
      : [name, packInjection(injection)];
  }

  function packDefinition(definition: Definition): Part<PackedDefinition> {
    const { name, type, maker, classId, parameters, dependsOn, calls, members } = definition;
    const isUsual =
      type.kind === "named" &&
      classId === type.id &&
      isDeepStrictEqual(maker, { kind: "constructor", of: usualExport(type.id) });
    const unusual = Object.entries(definition).filter(
      ([key, value]) =>
        !explaining.has(key) && !isDeepStrictEqual(value, Reflect.get(usualDefinition, key)),
    );
    return add<PackedDefinition>({
      ...Object.fromEntries(unusual),
      name,
      ...(isUsual && { maker: undefined, classId: undefined }),
      type: packType(type),
      supertypes: definition.supertypes.map(packType),
      annotationIds: add(definition.annotationIds),
      parameters: ifAny(parameters.map(packPoint)),
      dependsOn: ifAny(dependsOn.map(packPoint)),
      calls: ifAny(calls.map((call) => [packPoint(call), call.isConditional] as const)),
      members: ifAny(members.map(({ kind, name, points }) => [kind, name, points.map(packPoint)])),
    });
  }

  function packClass({ type, supertypes, exportRef, ...rest }: KnownClass): PackedClass {
    const packed = [packType(type), supertypes.map(packType), add(rest)] as const;
    return isDeepStrictEqual(exportRef, usualExport(type.id))
      ? packed
      : [...packed, exportRef ?? null];
  }

  return {
    definitions: blueprint.definitions.map(packDefinition),
    innerDefinitions: blueprint.innerDefinitions.map(packDefinition),
    knownClasses: add(blueprint.knownClasses.map(packClass)),
    startup: add(blueprint.startup),
    scopes: add(blueprint.scopes),
    knownAnnotations: add(blueprint.knownAnnotations),
    typeCalls: add(blueprint.typeCalls),
    texts: [...new Set([...texts.values()].map(add))],
  };
}

const explaining = new Set<string>(["at", "origin", "scopeNotes"] satisfies (keyof Definition)[]);

function ifAny<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
