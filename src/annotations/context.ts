/// <reference lib="esnext.disposable" preserve="true" />
import type { Class, Decorator } from "./define.js";
import type { ApplicationEventPublisher } from "./events.js";
import type { Environment } from "./extension-points.js";
import type { WebScopes } from "./scopes.js";
import type { TypeRef } from "./type-of.js";

/** A running application. */
export interface ApplicationContext extends ApplicationEventPublisher, AsyncDisposable {
  /** Throws if making the bean would have to be awaited: use `getBeanAsync` then. */
  getBean<T>(nameOrType: string | Class<T> | TypeRef<T>): T;
  getBeanAsync<T>(nameOrType: string | Class<T> | TypeRef<T>): Promise<T>;
  containsBean(name: string): boolean;
  /** In the order of registration. */
  getBeanDefinitionNames(): string[];
  getBeanNamesForType(type: Class | TypeRef): string[];
  getBeansOfType<T>(type: Class<T> | TypeRef<T>): Map<string, T>;
  /** The beans whose class or bean method carries the annotation, directly or through another. */
  getBeansWithAnnotation<T = unknown>(annotation: Decorator | string): Map<string, T>;
  /** The bean's other names. */
  getAliases(name: string): string[];
  isSingleton(name: string): boolean;
  getEnvironment(): Environment;
  getWebScopes(): WebScopes;
  /** Destroys the beans that a scope of your own has under this key. Its next use makes new ones. */
  endScope(scope: string, key: unknown): Promise<void>;
  /** Destroys the beans, dependants first. Further calls wait for the first. */
  close(): Promise<void>;
}
