import {
  type Annotation,
  annotation,
  annotationWith,
  type Class,
  type Decorator,
  type OneOrMany,
} from "./define.js";
import type { BeanNameGenerator, TypeFilter } from "./extension-points.js";
import type { ClassMetadata } from "./metadata.js";
import type { ScopedProxyMode, ScopeMetadataResolver } from "./scopes.js";
import type { TypeRef } from "./type-of.js";

export const FilterType = {
  ANNOTATION: "annotation",
  ASSIGNABLE_TYPE: "assignable",
  REGEX: "regex",
  ASPECTJ: "aspectj",
  CUSTOM: "custom",
} as const;

export type Filter =
  | { type?: "annotation"; classes: OneOrMany<Decorator> }
  | { type: "assignable"; classes: OneOrMany<Class | TypeRef> }
  | { type: "regex"; pattern: OneOrMany<string | RegExp> }
  | { type: "aspectj"; pattern: OneOrMany<string> }
  | { type: "custom"; classes: OneOrMany<Class<TypeFilter>> };

export interface ScanOptions {
  /** Naming any package replaces the default, which is that of the declaring class. */
  basePackages?: OneOrMany<string>;
  /** Each stands for its package. */
  basePackageClasses?: OneOrMany<Class | TypeRef>;
  /** A glob on file paths below the package. */
  resourcePattern?: string;
  /** Whether every class that carries `@Component` is taken. It is, unless this is false. */
  useDefaultFilters?: boolean;
  /** They add to the default filter. */
  includeFilters?: OneOrMany<Filter>;
  /** They are asked first. */
  excludeFilters?: OneOrMany<Filter>;
  nameGenerator?: Class<BeanNameGenerator>;
  lazyInit?: boolean;
  /** For the classes whose `@Scope` does not say. */
  scopedProxy?: ScopedProxyMode;
  /** Gives each class its scope. It is not asked if `scopedProxy` is set. */
  scopeResolver?: Class<ScopeMetadataResolver>;
}

/** Scans packages. A single one on an `@Application` replaces the application's own scan. */
export const ComponentScan: Annotation<[options?: OneOrMany<string> | ScanOptions]> = annotation();

/** Several scans, which leave the scan of an `@Application` in force. */
export const ComponentScans: (scans: readonly (OneOrMany<string> | ScanOptions)[]) => Decorator =
  annotationWith();

/** Names each bean by its class's qualified name, so that two classes of one name can coexist. */
export class FullyQualifiedBeanNameGenerator implements BeanNameGenerator {
  generateBeanName(type: ClassMetadata): string {
    return type.className;
  }
}
