import { findAll, findAnnotation, textsOf } from "../../model/annotation.js";
import type { Ancestor } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Position } from "../../source/position.js";
import type { Draft, MethodSource, Named } from "../draft.js";

/** A class that has been parsed, with what it will contribute when it is registered. */
export interface Configuration {
  readonly of: ProjectClass;
  /** An imported class has none until it is registered. */
  beanName?: string;
  /** The configuration that first led to it, if one did. */
  readonly parent?: Configuration;
  /** What gives it its place among the others of that parent. */
  readonly arrival: "stated" | "scan" | "auto-configuration";
  readonly importedBy: { readonly importer: Configuration; readonly at: Position }[];
  readonly beanMethods: MethodSource[];
  readonly resources: Named[];
  readonly registrars: ImportedClass[];
  /** The definitions that it brought, once it is registered. */
  registered: readonly Draft[];
}

/** A class that an `@Import` or a selector names. */
export interface ImportedClass {
  readonly of: ProjectClass;
  /** The class that carries the `@Import`. */
  readonly by: ProjectClass;
  readonly at: Position;
  /** The annotation or selector that it comes through, if any. */
  readonly through?: string;
}

export function configurationOf(
  of: ProjectClass,
  route: Pick<Configuration, "arrival" | "parent" | "beanName"> &
    Partial<Pick<Configuration, "importedBy">>,
): Configuration {
  return {
    of,
    importedBy: [],
    beanMethods: [],
    resources: [],
    registrars: [],
    registered: [],
    ...route,
  };
}

/** Adds the XML files and the bean methods that the class itself, or one of its superclasses, declares. */
export function collectMembers(configuration: Configuration, declaredIn: Ancestor): void {
  const { annotations, methods } = declaredIn.owner;
  for (const { annotation } of findAll(annotations, "ImportResource"))
    configuration.resources.push(...textsOf(annotation));
  for (const method of methods.filter((each) => findAnnotation(each.annotations, "Bean")))
    configuration.beanMethods.push({ kind: "method", method, declaredIn, of: configuration.of });
}

/** The configurations that led to this one, outermost first, and then itself. */
export function lineOf(configuration: Configuration | undefined): Configuration[] {
  return configuration ? [...lineOf(configuration.parent), configuration] : [];
}

const marks = [
  "Component",
  "ComponentScan",
  "ComponentScans",
  "ConfigurationPropertiesScan",
  "EnableAutoConfiguration",
  "EnableConfigurationProperties",
  "Import",
  "ImportResource",
  "PropertySource",
] as const;

/** Whether a registered class is parsed. As in Spring, any component is. */
export function isConfigurationCandidate({ annotations, methods }: ProjectClass): boolean {
  return (
    marks.some((mark) => findAnnotation(annotations, mark)) ||
    methods.some((method) => findAnnotation(method.annotations, "Bean"))
  );
}
