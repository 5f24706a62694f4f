import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Position } from "../../source/position.js";
import type { MethodSource, Named } from "../draft.js";

/** A class that has been parsed, with what it will contribute when it is registered. */
export interface Configuration {
  readonly of: ProjectClass;
  /** An imported class has none until it is registered. */
  beanName?: string;
  readonly importedBy: { readonly importer: Configuration; readonly at: Position }[];
  readonly beanMethods: MethodSource[];
  readonly resources: Named[];
  readonly registrars: ImportedClass[];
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

export function configurationOf(of: ProjectClass, beanName?: string): Configuration {
  return { of, beanName, importedBy: [], beanMethods: [], resources: [], registrars: [] };
}

const marks = [
  "Component",
  "ComponentScan",
  "ComponentScans",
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
