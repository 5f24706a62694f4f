import { type Annotation, annotation, annotationWith, type Decorator } from "./define.js";
import type { ClassMetadata } from "./metadata.js";

/** JavaScript has one kind of proxy, so `INTERFACES` and `TARGET_CLASS` come to the same. */
export const ScopedProxyMode = {
  /** What the scan's `scopedProxy` says, or else none. */
  DEFAULT: "default",
  NO: "no",
  INTERFACES: "interfaces",
  TARGET_CLASS: "targetClass",
} as const;
export type ScopedProxyMode = (typeof ScopedProxyMode)[keyof typeof ScopedProxyMode];

export interface ScopeOptions {
  /** `"singleton"`, which is the default, `"prototype"`, `"request"`, `"session"` or your own. */
  scopeName?: string;
  /** Another name for `scopeName`, as in Spring. */
  value?: string;
  /** With a proxy, the bean's holders reach the instance of the moment at each use. */
  proxyMode?: ScopedProxyMode;
}

/** How long an instance lives, and who shares it. */
export const Scope: Annotation<[options?: string | ScopeOptions]> = annotation();
/** One instance for each HTTP request, behind a proxy unless `proxyMode` is `"no"`. */
export const RequestScope: Annotation<[options?: Pick<ScopeOptions, "proxyMode">]> = annotation();
/** One instance for each HTTP session, behind a proxy unless `proxyMode` is `"no"`. */
export const SessionScope: Annotation<[options?: Pick<ScopeOptions, "proxyMode">]> = annotation();

/** On a singleton that is a `CustomScope`: the name by which `@Scope` asks for that scope. */
export const DefinesScope: (name: string) => Decorator = annotationWith();

/** A scope of your own. The container keeps one set of beans for each key, until `endScope`. */
export interface CustomScope {
  /** Such as a tenant's id or a job, compared as in a `Map`. Nothing while the scope is not active. */
  currentKey(): unknown;
}

/** Asked, while planning, for the scope of each class that a scan takes. */
export interface ScopeMetadataResolver {
  /** Nothing leaves it to the class's annotations. */
  resolveScopeMetadata(type: ClassMetadata): Omit<ScopeOptions, "value"> | undefined;
}

/** Connects the scopes `request` and `session` to a server. All but `middleware` need a request. */
export interface WebScopes {
  /** Runs `next` in a new request. Fits `node:http`, Express's `use` and Fastify's `onRequest`. */
  readonly middleware: (request: object, response: object, next: () => unknown) => void;
  /** Whether the calling code runs for a request that has not ended. It never throws. */
  isInRequest(): boolean;
  /** Nothing while the client has no session. Asking makes none. */
  getSessionId(): string | undefined;
  /** Keeps the session's beans under a new id. Call it when a user logs in. */
  changeSessionId(): void;
  /** Ends the session, and resolves when its beans are destroyed. */
  invalidateSession(): Promise<void>;
}
