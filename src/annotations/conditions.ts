// Conditions that the planner decides itself, with none of the project's code.
import {
  type Annotation,
  annotationWith,
  type Class,
  type Decorator,
  methodAnnotation,
  type OneOrMany,
} from "./define.js";
import type { TypeRef } from "./type-of.js";

export interface OnPropertyOptions {
  prefix?: string;
  /** Every one of them has to match. */
  name?: OneOrMany<string>;
  /** Another word for `name`. */
  value?: OneOrMany<string>;
  /** Compared without regard to case. By default, any value but `false` matches. */
  havingValue?: string;
  matchIfMissing?: boolean;
}

/** Registers only if the properties are set, and have the value asked for. */
export const ConditionalOnProperty: (options: OneOrMany<string> | OnPropertyOptions) => Decorator =
  annotationWith();

type Types = OneOrMany<Class | TypeRef>;

/** On a bean method, the default is its return type. */
export interface OnBeanOptions {
  value?: Types;
  /** Qualified names of types, which import nothing. */
  type?: OneOrMany<string>;
  /** Bean names. */
  name?: OneOrMany<string>;
  annotation?: OneOrMany<Decorator>;
  /** Generic types that count too when they hold one of the types, as `Holder<T>` does. */
  parameterizedContainer?: Types;
}

export interface OnMissingBeanOptions extends OnBeanOptions {
  /** Beans of these types do not count. */
  ignored?: Types;
  ignoredType?: OneOrMany<string>;
}

/** Registers only if each of these has a bean among those registered so far. */
export const ConditionalOnBean: Annotation<[options?: Types | OnBeanOptions]> = methodAnnotation();
/** Registers only if none of these has a bean among those registered so far. */
export const ConditionalOnMissingBean: Annotation<[options?: Types | OnMissingBeanOptions]> =
  methodAnnotation();
/** Registers only if the type has one bean so far, or several of which one is primary. */
export const ConditionalOnSingleCandidate: Annotation<
  [options?: Class | TypeRef | { value?: Class | TypeRef; type?: string }]
> = methodAnnotation();

/** Registers only if all these files exist. They are looked for as `@PropertySource` does. */
export const ConditionalOnResource: (
  locations: OneOrMany<string> | { resources: OneOrMany<string> },
) => Decorator = annotationWith();

/** Registers only if all these npm packages are installed. */
export const ConditionalOnPackage: (names: OneOrMany<string>) => Decorator = annotationWith();
/** Registers only if none of these npm packages is installed. */
export const ConditionalOnMissingPackage: (names: OneOrMany<string>) => Decorator =
  annotationWith();
