// Turns an annotation's argument into named attributes, and says what is wrong with it.
import { ScopedProxyMode } from "../annotations/scopes.js";
import type { Fault } from "../source/fault.js";
import { none } from "../source/none.js";
import type { Position } from "../source/position.js";
import { type Annotation, type AnnotationType, type Constant, idsCarriedBy } from "./annotation.js";
import {
  type AnnotationSpec,
  annotationSpecOf,
  annotationSpecs,
  type AttributeKind,
  filterSpec,
  PACKAGE,
} from "./built-ins.js";
import { simpleNameOf } from "./type.js";

const constantForms =
  "Write a literal, a const, an enum member, a class or typeOf<T>(). " +
  'For text that differs between runs, write a placeholder: "${some.key}".';

const isText = (value: Constant): boolean =>
  value.kind === "literal" && typeof value.value === "string";
const isReference = (value: Constant): boolean => value.kind === "reference";
const isLiteralOf = (type: string) => (value: Constant) =>
  value.kind === "literal" && typeof value.value === type;

const expectations: Record<
  AttributeKind,
  { words: string; accepts: (value: Constant) => boolean; isList?: true }
> = {
  text: { words: "a string", accepts: isText },
  texts: { words: "strings", accepts: isText, isList: true },
  boolean: { words: "true or false", accepts: isLiteralOf("boolean") },
  number: { words: "a number", accepts: isLiteralOf("number") },
  class: { words: "a class", accepts: isReference },
  classes: { words: "classes", accepts: isReference, isList: true },
  types: { words: "classes, annotations or typeOf<T>()", accepts: isReference, isList: true },
  patterns: { words: "patterns", accepts: (v) => isText(v) || v.kind === "regex", isList: true },
  proxyMode: {
    words: '"targetClass", "interfaces", "no" or "default"',
    accepts: (v) =>
      Object.values(ScopedProxyMode).some((mode) => v.kind === "literal" && v.value === mode),
  },
  filters: { words: "filter objects", accepts: (v) => v.kind === "object", isList: true },
  scans: { words: "packages or options", accepts: (v) => !isReference(v), isList: true },
};

const noAttributes: Annotation["attributes"] = new Map();

/** By name, what all the uses of an annotation of ours share. */
const builtIns = new Map<string, AnnotationType>();

export function builtInAnnotationType(name: string, at: Position): AnnotationType {
  const known = builtIns.get(name);
  const id = known?.id ?? `${PACKAGE}#${name}`;
  const meta = (annotationSpecOf(id)?.carries ?? []).map((carried) =>
    applyAnnotation(builtInAnnotationType(carried, at), undefined, at),
  );
  if (known) return { ...known, meta };
  const type: AnnotationType = {
    id,
    name: `${PACKAGE}.${name}`,
    origin: "built-in",
    meta,
    carriedIds: idsCarriedBy(meta),
  };
  builtIns.set(name, type);
  return type;
}

export function applyAnnotation(
  type: AnnotationType,
  argument: Constant | undefined,
  at: Position,
  spec: AnnotationSpec | undefined = annotationSpecOf(type.id),
): Annotation {
  if (!argument && type.origin === "built-in")
    return { type, attributes: noAttributes, at, faults: none };
  const faults = [...new Set(type.meta.flatMap((meta) => meta.faults))];
  const given =
    argument?.kind === "object"
      ? argument.entries
      : argument && [[spec?.shorthand ?? "value", argument] as const];
  const attributes = new Map<string, Constant>();
  for (const [key, value] of given ?? []) {
    if (value.kind === "literal" && value.value === undefined) continue;
    if (type.origin === "defined") faults.push(...notConstantIn(value));
    attributes.set(key, spec ? checked(value, key, { type, spec, faults }) : value);
  }
  return { type, attributes, at, faults };
}

function checked(
  value: Constant,
  key: string,
  { type, spec, faults }: { type: AnnotationType; spec: AnnotationSpec; faults: Fault[] },
): Constant {
  const owner = spec === filterSpec ? "a filter" : `@${simpleNameOf(type)}`;
  const kind = Object.hasOwn(spec.attributes, key) ? spec.attributes[key] : undefined;
  const reject = (item: Constant, message: string, advice?: string): Constant => {
    const causes = notConstantIn(outsideOfProject(item));
    faults.push(
      ...(causes.length > 0
        ? causes
        : [{ code: "invalid-annotation", message, advice, at: item.at }]),
    );
    return { kind: "invalid", what: message, at: item.at };
  };
  if (!kind) {
    const known = Object.keys(spec.attributes).filter((name) => name !== "value");
    const problem = key === "value" ? "does not take this argument" : `has no option ${key}`;
    return reject(
      value,
      `${owner} ${problem}`,
      known.length > 0 ? `Its options are ${known.join(", ")}.` : undefined,
    );
  }

  const { words, accepts, isList } = expectations[kind];
  const checkItem = (item: Constant): Constant => {
    if (item.kind === "invalid" || !accepts(item)) {
      return reject(item, `${key === "value" ? owner : `${key} of ${owner}`} takes ${words}`);
    }
    if (kind !== "filters" && kind !== "scans") return item;
    const [name, nestedSpec] =
      kind === "scans" ? ["ComponentScan", annotationSpecs.ComponentScan] : ["Filter", filterSpec];
    const annotation = applyAnnotation(
      builtInAnnotationType(name, item.at),
      item,
      item.at,
      nestedSpec,
    );
    faults.push(...annotation.faults);
    return { kind: "applied", annotation, at: item.at };
  };
  return isList && value.kind === "array"
    ? { ...value, items: value.items.map(checkItem) }
    : checkItem(value);
}

/** A name from a package may be a class, but where a value is needed we cannot read it. */
function outsideOfProject(value: Constant): Constant {
  const isUnread =
    value.kind === "reference" &&
    value.asAnnotation?.origin === "foreign" &&
    !value.asAnnotation.exportRef;
  if (!isUnread || !value.asAnnotation) return value;
  const what = `${simpleNameOf(value.asAnnotation)}, whose value is not in the project's source,`;
  return { kind: "invalid", what, at: value.at };
}

export function notConstantIn(value: Constant): Fault[] {
  if (value.kind === "array") return value.items.flatMap(notConstantIn);
  if (value.kind === "object") return [...value.entries.values()].flatMap(notConstantIn);
  if (value.kind !== "invalid") return [];
  if (value.isPastLimit)
    return [{ code: "limit-exceeded", message: `this value ${value.what}`, at: value.at }];
  const message = `${value.what} is not a constant, and annotations are read without running code`;
  const { at, advice = constantForms, cause } = value;
  return [{ code: "not-constant", message, at, advice, cause }];
}
