// Turns what a registrar's code asks for into a scan. What cannot be understood is thrown.
import * as ours from "../../annotations/index.js";
import type { ScannerFilter, ScannerOptions } from "../../annotations/index.js";
import { isAnnotation } from "../../model/annotation-identity.js";
import { type Annotation, type Constant, writtenAt } from "../../model/annotation.js";
import { builtInAnnotationType } from "../../model/attributes.js";
import { builtInId } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type NamedType, simpleNameOf } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import type { ImportedClass } from "../configuration/configuration.js";
import type { Filter } from "../filters/filter.js";
import { readFilter } from "../filters/read-filter.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { readReach } from "../scanning/declared-scans.js";
import type { PackagePattern } from "../scanning/package-pattern.js";
import type { RegistrarScan } from "../scanning/scan-kinds.js";
import type { ExtensionUse } from "./extensions.js";
import { factoryDraft } from "./given-definition.js";
import { carriedBehind, classMetadata } from "./metadata.js";

export async function readScannerOptions(
  planning: Planning,
  options: ScannerOptions,
  { of, by }: ImportedClass,
  use: ExtensionUse,
): Promise<RegistrarScan> {
  const carried = options.annotation && carriedBehind(options.annotation);
  if (options.annotation && !carried)
    throw new Error("the annotation of a scan has to be one from the metadata");
  const at = carried ? writtenAt(carried) : use.at;
  const title = carried ? `@${simpleNameOf(carried.annotation.type)}` : of.simpleName;
  const attributes = reachAttributes(planning, options, carried?.annotation, at);
  const { factory } = options;

  async function readFilters(given: ScannerOptions["excludeFilters"] = []): Promise<Filter[]> {
    const filters: Filter[] = [];
    for (const each of [given].flat())
      filters.push(
        await readFilter(planning, asWritten("Filter", filterAttributes(planning, each, at), at)),
      );
    return filters;
  }
  return {
    ...readReach(planning, asWritten("ComponentScan", attributes, at), by),
    declaredBy: `${title} on ${classTitle(by)}`,
    useDefaultFilters: false,
    excludeFilters: await readFilters(options.excludeFilters),
    includeFilters: await readFilters(options.includeFilters),
    title,
    factoryFor:
      factory &&
      ((product, identity) =>
        planning.extensions.call(
          { ok: true, value: options },
          { use, method: "factory", args: [classMetadata(planning, product)] },
          (given) => factoryDraft(planning, given, { ...identity, product, at }),
        )),
  };
}

/** What a registrar would scan if it went by the annotation. Faults are no problem, since it does not run. */
export function packagesNamedBy(
  planning: Planning,
  annotation: Annotation,
  by: ProjectClass,
): readonly PackagePattern[] {
  const { at } = annotation;
  const quiet = { ...planning, problems: new Problems() };
  const written = asWritten("ComponentScan", reachAttributes(quiet, {}, annotation, at), at);
  return readReach(quiet, written, by).packages;
}

/** What is given in code is read by the same rules as what is written in an annotation. */
function asWritten(name: string, attributes: Annotation["attributes"], at: Position): Annotation {
  return { type: builtInAnnotationType(name, at), attributes, at, faults: [] };
}

function reachAttributes(
  planning: Planning,
  { basePackages, nameGenerator }: Partial<ScannerOptions>,
  annotation: Annotation | undefined,
  at: Position,
): Map<string, Constant> {
  const written = (key: string): Constant | undefined => annotation?.attributes.get(key);
  const all: Record<string, Constant | undefined> = {
    basePackages: basePackages
      ? { kind: "array", items: [basePackages].flat().map((each) => patternOf(each, at)), at }
      : (written("basePackages") ?? written("value")),
    basePackageClasses: basePackages ? undefined : written("basePackageClasses"),
    nameGenerator: nameGenerator
      ? { kind: "reference", type: typeGiven(planning, nameGenerator), at }
      : written("nameGenerator"),
  };
  return new Map(Object.entries(all).flatMap(([key, value]) => (value ? [[key, value]] : [])));
}

function filterAttributes(
  planning: Planning,
  filter: ScannerFilter,
  at: Position,
): Map<string, Constant> {
  const { type = "annotation" } = filter;
  const referenceTo = (given: unknown): Constant =>
    type === "annotation"
      ? annotationGiven(planning, given, at)
      : { kind: "reference", type: typeGiven(planning, given), at };
  const attributes = new Map<string, Constant>([["type", { kind: "literal", value: type, at }]]);
  if ("classes" in filter)
    attributes.set("classes", {
      kind: "array",
      items: [filter.classes].flat().map(referenceTo),
      at,
    });
  if ("pattern" in filter) {
    const items = [filter.pattern].flat().map((each) => patternOf(each, at));
    attributes.set("pattern", { kind: "array", items, at });
  }
  return attributes;
}

function patternOf(given: string | RegExp, at: Position): Constant {
  return given instanceof RegExp
    ? { kind: "regex", source: given.source, flags: given.flags, at }
    : { kind: "literal", value: String(given), at };
}

function typeGiven({ model, extensions }: Planning, given: unknown): NamedType {
  if (given === ours.FullyQualifiedBeanNameGenerator) {
    const name = "FullyQualifiedBeanNameGenerator";
    return { kind: "named", id: builtInId(name), name, args: [] };
  }
  const [named] = typeof given === "string" ? model.typesNamed(given) : [];
  return named ?? extensions.classOf(given).type;
}

function annotationGiven({ model, extensions }: Planning, given: unknown, at: Position): Constant {
  const builtIn = Object.entries(ours).find(
    ([name, value]) => value === given || `beanscope.${name}` === given,
  );
  const asAnnotation = builtIn
    ? builtInAnnotationType(builtIn[0], at)
    : model.annotationTypes(at).find((each) => isAnnotation(given, each, extensions.code));
  if (!asAnnotation) {
    const shown = typeof given === "string" ? given : "what a filter names";
    throw new Error(`${shown} is not an annotation that the project exports`);
  }
  const { id, name } = asAnnotation;
  return { kind: "reference", type: { kind: "named", id, name, args: [] }, asAnnotation, at };
}
