// What the user's code implements to take part in planning. It runs at every plan, so it should
// be quick and have no side effects.
import type { Class } from "./define.js";
import type { ClassMetadata, MethodMetadata } from "./metadata.js";

export interface Environment {
  /** The value with its placeholders resolved. */
  getProperty(key: string): string | undefined;
  getProperty(key: string, fallback: string): string;
  containsProperty(key: string): boolean;
  getActiveProfiles(): string[];
  /** Whether any of the expressions holds, as for `@Profile`. */
  acceptsProfiles(...expressions: string[]): boolean;
  /** Throws if a placeholder has neither a value nor a default. */
  resolvePlaceholders(text: string): string;
}

/** Asked about each class that a scan reaches, unless an earlier filter has decided. */
export interface TypeFilter {
  match(type: ClassMetadata): boolean;
}

/** Asked for the name of each class that a scan takes. */
export interface BeanNameGenerator {
  generateBeanName(type: ClassMetadata, registry: BeanDefinitionRegistry): string;
}

export interface BeanSettings {
  scope: string;
  lazy: boolean;
  primary: boolean;
  dependsOn: readonly string[];
  initMethod: string | undefined;
  destroyMethod: string | undefined;
  /** Fields to set. Each value is plain data; text may hold placeholders. */
  properties: Readonly<Record<string, unknown>>;
}

export interface BeanDefinitionOptions extends Partial<BeanSettings> {
  /** A class that the project exports, or its qualified name. */
  beanClass: Class | string;
  /** For the constructor, by the parameters' names. A parameter that gets none is injected by type. */
  arguments?: Readonly<Record<string, BeanArgument | undefined>>;
}

/** Plain data, the bean of a name, or a class of the project itself. */
export type BeanArgument = { value: unknown } | { ref: string } | { class: Class | string };

/** A registered definition. Assigning to a setting changes it. */
export interface BeanDefinition extends BeanSettings {
  /** The qualified name of the class, or of a bean method's return type. */
  readonly typeName: string;
}

/** The definitions registered so far. */
export interface BeanDefinitionRegistry {
  containsBeanDefinition(name: string): boolean;
  getBeanDefinitionNames(): string[];
  getBeanDefinition(name: string): BeanDefinition;
  registerBeanDefinition(name: string, definition: BeanDefinitionOptions): void;
  removeBeanDefinition(name: string): void;
  registerAlias(name: string, alias: string): void;
}

export interface ConditionContext {
  readonly environment: Environment;
  readonly registry: BeanDefinitionRegistry;
}

/** Asked when a class is scanned, parsed and registered, and when a bean method is registered. */
export interface Condition {
  matches(
    context: ConditionContext,
    metadata: ClassMetadata | MethodMetadata,
  ): boolean | { match: boolean; reason: string };
}

/** Named in `@Import`, it is asked at once which classes to import in its place. */
export interface ImportSelector {
  selectImports(importing: ClassMetadata): readonly (string | Class)[];
}

/** A selector that is asked after every other configuration has been parsed. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Types are nominal here.
export interface DeferredImportSelector extends ImportSelector {}

/** A bean that is called while planning, when every definition is registered, to change them. */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(registry: BeanDefinitionRegistry): void | Promise<void>;
}

/** A bean that is called while planning, before any `BeanFactoryPostProcessor`. */
export interface BeanDefinitionRegistryPostProcessor extends Partial<BeanFactoryPostProcessor> {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void | Promise<void>;
}
