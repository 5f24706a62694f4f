// What the user's code implements to take part in planning. It runs at every plan, so it should
// be quick and have no side effects.
import type { Class, Decorator } from "./define.js";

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

export type AnnotationAttributes = Readonly<Record<string, unknown>>;

/** An annotation is given as itself, or by its simple or qualified name. */
export interface AnnotatedMetadata {
  /** The annotations that are written on it. */
  readonly annotations: readonly { name: string; attributes: AnnotationAttributes }[];
  /** Directly or through a meta-annotation. */
  isAnnotated(annotation: Decorator | string): boolean;
  /**
   * The options of the nearest such annotation. An argument that is not an object stands under
   * `value`. Classes and types are given by their qualified names, and are not loaded.
   */
  getAnnotationAttributes(annotation: Decorator | string): AnnotationAttributes | undefined;
}

export interface ClassMetadata extends AnnotatedMetadata {
  /** Qualified: `com.example.dao.BookDao`. */
  readonly className: string;
  readonly simpleName: string;
  readonly packageName: string;
  /** Relative to the project's folder. */
  readonly file: string;
  readonly isAbstract: boolean;
  readonly superClassName: string | undefined;
  /** What the class itself `implements`. */
  readonly interfaceNames: readonly string[];
}

export interface MethodMetadata extends AnnotatedMetadata {
  readonly methodName: string;
  readonly declaringClassName: string;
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
  /** The class is one that the project exports, or its qualified name. */
  registerBeanDefinition(
    name: string,
    definition: { beanClass: Class | string } & Partial<BeanSettings>,
  ): void;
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

/** Named in `@Import`, it is called after the importing class's bean methods are registered. */
export interface ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(importing: ClassMetadata, registry: BeanDefinitionRegistry): void;
}

/** A bean that is called while planning, when every definition is registered, to change them. */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(registry: BeanDefinitionRegistry): void | Promise<void>;
}

/** A bean that is called while planning, before any `BeanFactoryPostProcessor`. */
export interface BeanDefinitionRegistryPostProcessor extends Partial<BeanFactoryPostProcessor> {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void | Promise<void>;
}
