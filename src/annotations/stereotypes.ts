import { type Annotation, annotation, type Class, type OneOrMany } from "./define.js";
import type { BeanNameGenerator } from "./extension-points.js";
import type { TypeRef } from "./type-of.js";

/** Marks a class for scans to take. The argument names the bean. */
export const Component: Annotation<[name?: string]> = annotation();
/** A component that holds business logic. */
export const Service: Annotation<[name?: string]> = annotation();
/** A component that stores data. */
export const Repository: Annotation<[name?: string]> = annotation();
/** A component that answers requests. */
export const Controller: Annotation<[name?: string]> = annotation();
/** A controller that answers with data. */
export const RestController: Annotation<[name?: string]> = annotation();

/** A component whose bean methods give each other the container's beans when called. */
export const Configuration: Annotation<
  [options?: string | { name?: string; proxyBeanMethods?: boolean }]
> = annotation();

/** A component for tests. An application's scan leaves it out, so a test imports it. */
export const TestComponent: Annotation<[name?: string]> = annotation();

/** A configuration for tests. An application's scan leaves it out, so a test imports it. */
export const TestConfiguration: typeof Configuration = annotation();

export interface ApplicationOptions {
  /** Replaces the application's own package as the one to scan. */
  scanBasePackages?: OneOrMany<string>;
  scanBasePackageClasses?: OneOrMany<Class | TypeRef>;
  nameGenerator?: Class<BeanNameGenerator>;
  /** Auto-configurations to drop. */
  exclude?: OneOrMany<Class>;
  excludeName?: OneOrMany<string>;
  proxyBeanMethods?: boolean;
}

/** The entry: a configuration that scans its own package and those below it. */
export const Application: Annotation<[options?: ApplicationOptions]> = annotation();
