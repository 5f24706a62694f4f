import type { ApplicationContext } from "./context.js";
import { type Annotation, annotation } from "./define.js";
import type { ApplicationEventPublisher } from "./events.js";
import type { Environment } from "./extension-points.js";

/** The method is called, and awaited, once the bean is injected. */
export const PostConstruct: Annotation = annotation();
/** The method is called, and awaited, when the singleton is destroyed. */
export const PreDestroy: Annotation = annotation();

/** Called after the `@PostConstruct` methods and before the init method. */
export interface InitializingBean {
  afterPropertiesSet(): void | Promise<void>;
}

/** Called after the `@PreDestroy` methods and before the destroy method. */
export interface DisposableBean {
  destroy(): void | Promise<void>;
}

/** The bean's name gives the product. With `&` before it, it gives the factory. */
export interface FactoryBean<T> {
  getObject(): T | Promise<T>;
  /** Whether the product is made once. It is, unless this returns false. */
  isSingleton?(): boolean;
}

/** Sees every other bean around its init callbacks. A result other than nothing replaces it. */
export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

// The aware callbacks are called in this order, after injection and before any post-processor.

export interface BeanNameAware {
  setBeanName(name: string): void | Promise<void>;
}

export interface EnvironmentAware {
  setEnvironment(environment: Environment): void | Promise<void>;
}

export interface ApplicationEventPublisherAware {
  setApplicationEventPublisher(publisher: ApplicationEventPublisher): void | Promise<void>;
}

export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): void | Promise<void>;
}

/** Called between the refreshed and ready events, with the application's arguments. */
export interface CommandLineRunner {
  run(...args: string[]): void | Promise<void>;
}

export interface ApplicationArguments {
  readonly sourceArgs: readonly string[];
  /** The values of each `--name=value`. A bare `--name` has none. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  readonly nonOptionArgs: readonly string[];
}

/** Like `CommandLineRunner`, with the arguments parsed. */
export interface ApplicationRunner {
  run(args: ApplicationArguments): void | Promise<void>;
}
