import {
  type Annotation,
  annotation,
  annotationWith,
  type Class,
  type Decorator,
  type OneOrMany,
} from "./define.js";
import type { Condition } from "./extension-points.js";

export interface BeanOptions {
  /** The first is the bean's name, the others are aliases. */
  name?: OneOrMany<string>;
  initMethod?: string;
  /** By default the bean's `close` or `shutdown`, if it has one. `""` calls none. */
  destroyMethod?: string;
}

/** The method makes a bean of its declared return type. Its parameters are injected. */
export const Bean: Annotation<[options?: OneOrMany<string> | BeanOptions]> = annotation();
/** The singleton is made at its first use, not at start-up. */
export const Lazy: Annotation<[lazy?: boolean]> = annotation();
/** The bean wins when several fit an injection point. */
export const Primary: Annotation = annotation();
/** The place in injected arrays, and among listeners, runners and processors. Lower goes first. */
export const Order: (order: number) => Decorator = annotationWith();
/** The named beans are made before this one, and destroyed after it. */
export const DependsOn: (names: OneOrMany<string>) => Decorator = annotationWith();
/** Registers only if one of the expressions holds, such as `"dev & !cloud"`. */
export const Profile: (profiles: OneOrMany<string>) => Decorator = annotationWith();
/** Registers only if every condition matches. */
export const Conditional: (conditions: OneOrMany<Class<Condition>>) => Decorator = annotationWith();
/** Registers classes and configurations, and runs selectors and registrars. */
export const Import: (classes: OneOrMany<Class>) => Decorator = annotationWith();
/** Reads `<beans>` files. */
export const ImportResource: (locations: OneOrMany<string>) => Decorator = annotationWith();

export interface PropertySourceOptions {
  value: OneOrMany<string>;
  ignoreResourceNotFound?: boolean;
}

/** Adds property files, which rank below the `application` files. */
export const PropertySource: (locations: OneOrMany<string> | PropertySourceOptions) => Decorator =
  annotationWith();
