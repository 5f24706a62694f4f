import {
  type Annotation,
  annotation,
  annotationWith,
  type Class,
  type Decorator,
  type OneOrMany,
} from "./define.js";
import type { TypeRef } from "./type-of.js";

export interface ConfigurationPropertiesOptions {
  prefix?: string;
  /** If it is false, a property below the prefix that no field takes is an error. */
  ignoreUnknownFields?: boolean;
  /** If it is true, a field keeps its default when its property does not fit its type. */
  ignoreInvalidFields?: boolean;
}

/** Fills the bean's fields and constructor from the properties below a prefix, by their types. */
export const ConfigurationProperties: Annotation<
  [options?: string | ConfigurationPropertiesOptions]
> = annotation();

/** Registers classes that carry `@ConfigurationProperties`. */
export const EnableConfigurationProperties: (classes: OneOrMany<Class>) => Decorator =
  annotationWith();

/** Registers the `@ConfigurationProperties` classes of some packages: by default, of its own. */
export const ConfigurationPropertiesScan: Annotation<
  [
    options?:
      | OneOrMany<string>
      | { basePackages?: OneOrMany<string>; basePackageClasses?: OneOrMany<Class | TypeRef> },
  ]
> = annotation();
