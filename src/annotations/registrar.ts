// What a library builds an annotation such as `@MapperScan` on.
import type { Class, Decorator, OneOrMany } from "./define.js";
import type {
  BeanDefinitionOptions,
  BeanDefinitionRegistry,
  BeanNameGenerator,
  TypeFilter,
} from "./extension-points.js";
import type { AnnotationMetadata, ClassMetadata, SourcePosition } from "./metadata.js";

/** Named in `@Import`, it is called after the importing class's bean methods are registered. */
export interface ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(
    importing: ClassMetadata,
    registry: BeanDefinitionRegistry,
    context: RegistrarContext,
  ): void;
}

export interface RegistrarContext {
  /** Asks for a scan. It runs when the registrar has returned, and is explained like any other. */
  scan(options: ScannerOptions): void;
  /** Adds a problem to the plan. It is an error, and stops the start, unless it says otherwise. */
  report(problem: {
    code: string;
    message: string;
    at: SourcePosition;
    /** What to do about it. */
    advice?: string;
    severity?: "error" | "warning";
  }): void;
}

export interface ScannerOptions {
  /**
   * The annotation of the importing class that asks for the scan. Its `basePackages` (or bare
   * argument), `basePackageClasses` and `nameGenerator` count unless they are given here.
   */
  annotation?: AnnotationMetadata;
  /** By default, the package of the importing class. */
  basePackages?: OneOrMany<string>;
  /** A class is taken if one of them matches. There is no default filter. */
  includeFilters: OneOrMany<ScannerFilter>;
  /** They are asked first. */
  excludeFilters?: OneOrMany<ScannerFilter>;
  nameGenerator?: Class<BeanNameGenerator> | string;
  /**
   * Gives, for each class that is taken, the `FactoryBean` whose product is an instance of it.
   * The class may then be abstract. Without this, each class is registered as itself.
   */
  factory?(type: ClassMetadata): BeanDefinitionOptions;
}

/** A filter as for `@ComponentScan`, in which a qualified name may stand for a class or annotation. */
export type ScannerFilter =
  | { type?: "annotation"; classes: OneOrMany<Decorator | string> }
  | { type: "assignable"; classes: OneOrMany<Class | string> }
  | { type: "regex"; pattern: OneOrMany<string | RegExp> }
  | { type: "aspectj"; pattern: OneOrMany<string> }
  | { type: "custom"; classes: OneOrMany<Class<TypeFilter> | string> };
