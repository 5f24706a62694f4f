// The part of a plan that the container runs. Plain data.
import type { EnvironmentData } from "../environment/environment.js";
import type { ExportRef } from "../model/project-code.js";
import type { NamedType, Type } from "../model/type.js";
import type { Position } from "../source/position.js";
import type { Bound } from "./properties/blueprint.js";
import type {
  CustomScopeDefinition,
  HttpObject,
  ScopedProxy,
  SessionSettings,
} from "./scopes/blueprint.js";

export interface Blueprint {
  /** In the order of registration. */
  readonly definitions: readonly Definition[];
  /** Beans that XML declares inside another. No look-up finds them. */
  readonly innerDefinitions: readonly Definition[];
  readonly startup: Startup;
  readonly scopes: {
    readonly custom: readonly CustomScopeDefinition[];
    readonly session: SessionSettings;
  };
  readonly environment: EnvironmentData;
  /** What lets the container recognise the classes, annotations and types that code hands it. */
  readonly knownClasses: readonly KnownClass[];
  readonly knownAnnotations: readonly KnownAnnotation[];
  readonly typeCalls: readonly TypeCall[];
}

export interface TypeCall {
  readonly at: Position;
  readonly type: Type;
  /** The beans that fit, by name, where a package's declarations have a say in that. */
  readonly offers?: readonly {
    readonly bean: string;
    readonly isFactory: boolean;
    readonly isIndirect?: boolean;
  }[];
}

export interface Definition extends Typed {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly at: Position;
  /** Completes "the bean comes from …". */
  readonly origin: string;
  /** The project's class that it is an instance of, where the source shows one. */
  readonly classId?: string;
  /** Present for a `FactoryBean`. */
  readonly product?: Typed;
  readonly maker: Maker;
  readonly scope: string;
  /** Present where its holders get a proxy in its place. */
  readonly proxy?: ScopedProxy;
  /** Where its scope and its proxy come from. */
  readonly scopeNotes?: readonly { readonly reason: string; readonly at: Position }[];
  readonly lazy: boolean;
  readonly primary: boolean;
  readonly order?: number;
  readonly qualifiers: readonly string[];
  readonly isCandidate: boolean;
  readonly annotationIds: readonly string[];
  readonly dependsOn: readonly Point[];
  /** Of the constructor or the bean method. */
  readonly parameters: readonly Point[];
  /** The other bean methods that its bean method calls. */
  readonly calls: readonly (Point & { readonly isConditional: boolean })[];
  readonly members: readonly InjectedMember[];
  readonly callbacks: Callbacks;
  readonly initMethod?: string;
  /** Empty for none. Absent where the container looks for one. */
  readonly destroyMethod?: string;
  /** Whether `close` and `shutdown` count as destroy methods. */
  readonly infersClose: boolean;
  /** For a configuration: the bean methods that give the container's bean when called. */
  readonly proxiedMethods: readonly ProxiedMethod[];
  /** Whether its own maker or callbacks may be asynchronous. */
  readonly isAsync: boolean;
}

export interface Typed {
  readonly type: Type;
  /** With the type itself. */
  readonly supertypes: readonly NamedType[];
}

export type Maker =
  | { readonly kind: "constructor"; readonly of: ExportRef }
  /** A finished object, which the container neither initialises nor destroys. */
  | { readonly kind: "given"; readonly of: ExportRef }
  | { readonly kind: "static-method"; readonly of: ExportRef; readonly method: string }
  | { readonly kind: "method"; readonly bean: string; readonly method: string };

export interface InjectedMember {
  readonly kind: "field" | "method";
  readonly name: string;
  readonly points: readonly Point[];
}

export interface ProxiedMethod {
  readonly method: string;
  /** With `&` before it for a factory. */
  readonly bean: string;
  readonly isAsync: boolean;
}

/** Method names, in the order of calling. */
export interface Callbacks {
  readonly aware: readonly AwareMethod[];
  readonly init: readonly string[];
  readonly destroy: readonly string[];
  /** A `DisposableBean` has said how it is destroyed, so nothing further is inferred. */
  readonly isDisposableBean: boolean;
}

export type AwareMethod =
  "setBeanName" | "setEnvironment" | "setApplicationEventPublisher" | "setApplicationContext";

/** A place where something is injected, and what. */
export interface Point {
  readonly name: string;
  readonly at: Position;
  /** The type, as written. */
  readonly wanted: string;
  readonly injection: Injection;
  /** For an argument that is given outright: its turn to be made, ahead of those that are not. */
  readonly order?: number;
  /** Like Spring's `Optional<T>`, an optional parameter does not make its bean a dependant. */
  readonly isOptionalParameter?: boolean;
  /** For a rest parameter, whose array gives one argument for each element. */
  readonly isSpread?: boolean;
  /** Why it gets this. */
  readonly reason: string;
  /** Where there was a choice: each bean of the type, and why it won or lost. */
  readonly candidates?: readonly Candidacy[];
  /** Present in a survey. `token` is what a decorator asks for, as it is written. */
  readonly surveyed?: { readonly token?: string; readonly isOptional: boolean };
  /** Where it is unresolved: what it asks for, which a fix has to provide. */
  readonly asked?: { readonly type: Type; readonly qualifier?: string };
}

export interface Candidacy {
  readonly bean: string;
  readonly isChosen: boolean;
  readonly reason: string;
}

export type Injection =
  /** `name` is never an alias. With `isFactory` it is a `FactoryBean` itself that is wanted. */
  | {
      readonly kind: "bean";
      readonly name: string;
      readonly isFactory: boolean;
      /** The factories among the candidates. Spring asks each that exists for its product. */
      readonly consulted?: readonly string[];
    }
  | {
      readonly kind: "collection";
      readonly shape: "array" | "set" | "map" | "object";
      readonly entries: readonly CollectionEntry[];
    }
  | { readonly kind: "provider"; readonly target: Injection }
  | { readonly kind: "value"; readonly value: unknown }
  /** From `@ConfigurationProperties`. With no property, the default is kept. */
  | { readonly kind: "bound"; readonly bound?: Bound }
  /** A class itself, and not a bean of it. */
  | { readonly kind: "class"; readonly of: ExportRef }
  | {
      readonly kind: "container";
      readonly object: "context" | "environment" | "web scopes" | HttpObject;
    }
  /** An optional point with no bean. A field keeps its initial value. */
  | { readonly kind: "absent" }
  | {
      readonly kind: "unresolved";
      readonly message: string;
      /** In a survey, where it is no fault: it comes from a package, or the source does not show it. */
      readonly standing?: "external" | "unknown";
    };

/** Entries are made in the order given, and then sorted by `order`. */
export interface CollectionEntry {
  readonly key: unknown;
  readonly order?: number;
  readonly injection: Injection;
}

/** Bean names, in the order in which each kind is made or called. */
export interface Startup {
  /** The beans that took part in planning. They are made first, as in Spring. */
  readonly factoryPostProcessors: readonly string[];
  readonly postProcessors: readonly string[];
  readonly singletons: readonly string[];
  readonly listeners: readonly Listener[];
  readonly runners: readonly { readonly bean: string; readonly takes: "strings" | "parsed" }[];
}

export interface Listener {
  readonly bean: string;
  readonly method: string;
  readonly event: Type;
}

export interface KnownClass {
  readonly type: NamedType;
  readonly supertypes: readonly NamedType[];
  readonly exportRef?: ExportRef;
  readonly callbacks: Callbacks;
  /** Its injected members, listeners and runner, which work only where the plan foresees the class. */
  readonly plannedMembers: readonly string[];
}

export interface KnownAnnotation {
  readonly id: string;
  readonly name: string;
  readonly exportRef?: ExportRef;
}

/** The beans that an injection needs at once, which leaves out those behind a provider. */
export function beansNeededBy(injection: Injection): string[] {
  if (injection.kind === "bean") return [injection.name];
  if (injection.kind !== "collection") return [];
  return injection.entries.flatMap((entry) => beansNeededBy(entry.injection));
}

/** Those of the needed beans that have to be made for it, which leaves out those behind a proxy. */
export function beansMadeFor(injection: Injection, all: ReadonlyMap<string, Definition>): string[] {
  if (injection.kind === "collection")
    return injection.entries.flatMap((entry) => beansMadeFor(entry.injection, all));
  if (injection.kind !== "bean") return [];
  return all.get(injection.name)?.proxy && !injection.isFactory ? [] : [injection.name];
}

/** The beans that an injection gives, as the user's code receives them. */
export function beansGivenBy(injection: Injection): string[] {
  if (injection.kind === "provider") return beansGivenBy(injection.target);
  if (injection.kind !== "collection") return beansNeededBy(injection);
  return byOrder(injection.entries).flatMap((entry) => beansGivenBy(entry.injection));
}

export function isUnresolved(injection: Injection): boolean {
  if (injection.kind === "provider") return isUnresolved(injection.target);
  if (injection.kind !== "collection") return injection.kind === "unresolved";
  return injection.entries.some((entry) => isUnresolved(entry.injection));
}

/** The points of the constructor or bean method, then those of fields and methods. */
export function injectionPointsOf(definition: Definition): Point[] {
  return [...definition.parameters, ...definition.members.flatMap(({ points }) => points)];
}

/** Every way in which a bean needs others, in the order in which they are made. */
export function allPointsOf(definition: Definition): Point[] {
  const { dependsOn, parameters, calls, members } = definition;
  return [...dependsOn, ...parameters, ...calls, ...members.flatMap(({ points }) => points)];
}

/** A stable sort by `@Order`. What has none goes last. */
export function byOrder<T extends { readonly order?: number }>(items: readonly T[]): T[] {
  const rank = ({ order }: T): number => order ?? Number.MAX_SAFE_INTEGER;
  return items.toSorted((a, b) => rank(a) - rank(b));
}
