// What the model knows of the names that "beanscope" exports, without reading their source.
import { applicationSpecs } from "./application-specs.js";

export const PACKAGE = "beanscope";

export type AttributeKind =
  | "text"
  | "texts"
  | "boolean"
  | "number"
  | "class"
  | "classes"
  | "types"
  | "patterns"
  | "proxyMode"
  | "filters"
  | "scans";

export type Target = "class" | "method" | "field" | "parameter";

export interface AnnotationSpec {
  readonly on: readonly Target[];
  /** The attribute that an argument other than an options object sets. */
  readonly shorthand?: string;
  readonly attributes: Readonly<Record<string, AttributeKind>>;
  /** The names of its meta-annotations. */
  readonly carries?: readonly string[];
}

function single(kind: AttributeKind, ...on: Target[]): AnnotationSpec {
  return { on, shorthand: "value", attributes: { value: kind } };
}

function marker(...on: Target[]): AnnotationSpec {
  return { on, attributes: {} };
}

const stereotype = { ...single("text", "class"), carries: ["Component"] };

const configuration: AnnotationSpec = {
  on: ["class"],
  shorthand: "name",
  attributes: { name: "text", proxyBeanMethods: "boolean" },
  carries: ["Component"],
};

const webScope: AnnotationSpec = {
  on: ["class", "method"],
  attributes: { proxyMode: "proxyMode" },
  carries: ["Scope"],
};

export const annotationSpecs = {
  Component: single("text", "class"),
  Service: stereotype,
  Repository: stereotype,
  Controller: stereotype,
  RestController: { ...stereotype, carries: ["Controller"] },
  Configuration: configuration,
  TestComponent: stereotype,
  TestConfiguration: { ...configuration, carries: ["Configuration", "TestComponent"] },
  Application: {
    on: ["class"],
    attributes: {
      scanBasePackages: "texts",
      scanBasePackageClasses: "types",
      nameGenerator: "class",
      exclude: "classes",
      excludeName: "texts",
      proxyBeanMethods: "boolean",
    },
    carries: ["Configuration", "EnableAutoConfiguration"],
  },
  ...applicationSpecs,
  ComponentScan: {
    on: ["class"],
    shorthand: "basePackages",
    attributes: {
      basePackages: "texts",
      basePackageClasses: "types",
      resourcePattern: "text",
      useDefaultFilters: "boolean",
      includeFilters: "filters",
      excludeFilters: "filters",
      nameGenerator: "class",
      lazyInit: "boolean",
      scopedProxy: "proxyMode",
      scopeResolver: "class",
    },
  },
  ComponentScans: single("scans", "class"),
  Bean: {
    on: ["method"],
    shorthand: "name",
    attributes: { name: "texts", initMethod: "text", destroyMethod: "text" },
  },
  Scope: {
    on: ["class", "method"],
    shorthand: "value",
    attributes: { value: "text", scopeName: "text", proxyMode: "proxyMode" },
  },
  RequestScope: webScope,
  SessionScope: webScope,
  DefinesScope: single("text", "class", "method"),
  Lazy: single("boolean", "class", "method"),
  Primary: marker("class", "method"),
  Order: single("number", "class", "method"),
  DependsOn: single("texts", "class", "method"),
  Profile: single("texts", "class", "method"),
  Conditional: single("classes", "class", "method"),
  Import: single("classes", "class"),
  ImportResource: single("texts", "class"),
  PropertySource: {
    on: ["class"],
    shorthand: "value",
    attributes: { value: "texts", ignoreResourceNotFound: "boolean" },
  },
  Autowired: marker("field", "method", "parameter"),
  Qualifier: single("text", "class", "method", "field", "parameter"),
  Value: single("text", "method", "field", "parameter"),
  PostConstruct: marker("method"),
  PreDestroy: marker("method"),
  EventListener: marker("method"),
} satisfies Record<string, AnnotationSpec>;

/** One entry of `includeFilters` or `excludeFilters`. */
export const filterSpec: AnnotationSpec = {
  on: [],
  attributes: { type: "text", classes: "types", pattern: "patterns" },
};

/** Each type, with those that it extends. */
const typeParents = {
  ApplicationContext: ["ApplicationEventPublisher"],
  ApplicationContextAware: [],
  ApplicationContextEvent: [],
  ApplicationEventPublisher: [],
  ApplicationEventPublisherAware: [],
  ApplicationFailedEvent: ["ApplicationContextEvent"],
  ApplicationListener: [],
  ApplicationReadyEvent: ["ApplicationContextEvent"],
  ApplicationRunner: [],
  AutoConfigurationExcludeFilter: ["TypeFilter"],
  BeanDefinitionRegistryPostProcessor: ["BeanFactoryPostProcessor"],
  BeanFactoryPostProcessor: [],
  BeanNameAware: [],
  BeanNameGenerator: [],
  BeanPostProcessor: [],
  CommandLineRunner: [],
  Condition: [],
  ContextClosedEvent: ["ApplicationContextEvent"],
  ContextRefreshedEvent: ["ApplicationContextEvent"],
  CustomScope: [],
  DeferredImportSelector: ["ImportSelector"],
  DisposableBean: [],
  Environment: [],
  EnvironmentAware: [],
  FactoryBean: [],
  FullyQualifiedBeanNameGenerator: ["BeanNameGenerator"],
  ImportBeanDefinitionRegistrar: [],
  ImportSelector: [],
  InitializingBean: [],
  Provider: [],
  ScopeMetadataResolver: [],
  TypeExcludeFilter: ["TypeFilter"],
  TypeFilter: [],
  WebScopes: [],
} satisfies Record<string, string[]>;

const values = ["FilterType", "ScopedProxyMode", "defineAnnotation", "typeOf"] as const;

export type BuiltInAnnotation = keyof typeof annotationSpecs;
export type BuiltIn = BuiltInAnnotation | keyof typeof typeParents | (typeof values)[number];

const specsById = new Map<string, AnnotationSpec>(
  Object.entries(annotationSpecs).map(([name, spec]) => [`${PACKAGE}#${name}`, spec]),
);
const parentsById = new Map<string, readonly string[]>(
  Object.entries(typeParents).map(([name, parents]) => [`${PACKAGE}#${name}`, parents]),
);
const names = new Set([...Object.keys(annotationSpecs), ...Object.keys(typeParents), ...values]);

const ids = new Map([...names].map((name) => [name, `${PACKAGE}#${name}`]));

const namesById = new Map([...ids].map(([name, id]) => [id, name as BuiltIn]));

export function builtInNamed(id: string): BuiltIn | undefined {
  return namesById.get(id);
}

/** The same string each time, which is quicker to compare and to look up than a new one. */
export function builtInId(name: BuiltIn): string {
  return ids.get(name) ?? `${PACKAGE}#${name}`;
}

export function isBuiltInName(name: string): boolean {
  return names.has(name);
}

export function annotationSpecOf(id: string): AnnotationSpec | undefined {
  return specsById.get(id);
}

export function builtInParentsOf(id: string): readonly string[] {
  return parentsById.get(id) ?? [];
}
