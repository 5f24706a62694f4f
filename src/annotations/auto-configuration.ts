import {
  type Annotation,
  annotation,
  annotationWith,
  type Class,
  type Decorator,
  type OneOrMany,
} from "./define.js";
import type { TypeFilter } from "./extension-points.js";
import type { ClassMetadata } from "./metadata.js";

export interface EnableAutoConfigurationOptions {
  /** Auto-configurations to drop. */
  exclude?: OneOrMany<Class>;
  /** The same by qualified name, which imports nothing. */
  excludeName?: OneOrMany<string>;
}

/** Imports what the modules list under `beanscope.autoConfiguration`. `@Application` carries it. */
export const EnableAutoConfiguration: Annotation<[options?: EnableAutoConfigurationOptions]> =
  annotation();

export interface AutoConfigurationOptions {
  /** Of its own bean. */
  name?: string;
  before?: OneOrMany<Class>;
  beforeName?: OneOrMany<string>;
  after?: OneOrMany<Class>;
  afterName?: OneOrMany<string>;
}

/**
 * A configuration that is processed after the application's own, if its module lists it in
 * package.json. Its bean methods are not proxied.
 */
export const AutoConfiguration: Annotation<[options?: string | AutoConfigurationOptions]> =
  annotation();

/** Other auto-configurations, as classes or by their qualified names. */
type Others = OneOrMany<Class> | { value?: OneOrMany<Class>; name?: OneOrMany<string> };

/** The auto-configuration is processed before these. */
export const AutoConfigureBefore: (others: Others) => Decorator = annotationWith();
/** The auto-configuration is processed after these. */
export const AutoConfigureAfter: (others: Others) => Decorator = annotationWith();
/** Lower goes first, and the default is 0. `before` and `after` overrule it. */
export const AutoConfigureOrder: (order: number) => Decorator = annotationWith();

/**
 * As a custom exclude filter, it drops test components, and whatever a bean of a subclass matches.
 * Such a bean has to be registered before the scan starts.
 */
export class TypeExcludeFilter implements TypeFilter {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It is there to be overridden.
  match(_type: ClassMetadata): boolean {
    return false;
  }
}

/** As a custom exclude filter, it drops the classes that are marked or listed as auto-configurations. */
export class AutoConfigurationExcludeFilter implements TypeFilter {
  match(type: ClassMetadata): boolean {
    return type.isAnnotated(AutoConfiguration);
  }
}
