// The container loads this file at run time, so it imports none of the file parsers.
import type { Environment } from "../annotations/extension-points.js";
import { isUnderOurPrefix, lettersOf } from "./known-settings.js";
import { type Resolution, resolvePlaceholders } from "./placeholders.js";
import { matchProfiles } from "./profiles.js";
import type { Property } from "./property.js";
import { randomSource, Seeds } from "./random.js";
import {
  elementsIn,
  type PropertySource,
  sourceOf,
  valueIn,
  variableProperty,
  type Variables,
  variableSource,
} from "./sources.js";
import { systemSource } from "./system.js";

export interface Profiles {
  /** In order: a later one's files win. */
  readonly active: readonly string[];
  /** In force while none is active. */
  readonly defaults: readonly string[];
  /** Where the profiles in force were named. */
  readonly origins: readonly string[];
}

/** Plain data. The shell's variables and system values are left out: each process reads its own. */
export interface EnvironmentData {
  /** Given with `-D`. */
  readonly overrides: readonly Property[];
  /** From `SPRING_APPLICATION_JSON`. */
  readonly inline?: readonly Property[];
  /** From `.env` files or the main file. The process has them too: this is for positions and masking. */
  readonly loadedVariables?: readonly Property[];
  readonly profiles: Profiles;
  /** The active documents of the application files, the winner first. */
  readonly files: readonly (readonly Property[])[];
  /** From `addLowest`, the winner first. */
  readonly added: readonly (readonly Property[])[];
  /** Present if a property has a random value, which each process then works out alike. */
  readonly seed?: string;
}

/** The properties of one source. */
export interface Layer {
  readonly kind: "flags" | "variables" | "file" | "added";
  readonly properties: readonly Property[];
}

export class ProjectEnvironment implements Environment {
  private data: EnvironmentData;
  private readonly fixed: readonly PropertySource[];
  private readonly added: PropertySource[];
  /** The letters of the keys under our own prefixes that have been asked for. */
  private readonly read = new Set<string>();

  constructor(
    data: EnvironmentData,
    private readonly variables: Variables = process.env,
    private readonly seeds = new Seeds(undefined, data.seed),
  ) {
    this.data = data;
    this.fixed = [...outsideSources(data, variables), ...data.files.map(sourceOf)];
    this.added = data.added.map(sourceOf);
    this.shareSeed(this.everyLayer().flatMap(({ properties }) => properties));
  }

  toData(): EnvironmentData {
    return this.data;
  }

  /** All that is set, source by source, the winner first. The system's values are left out. */
  layers(): Layer[] {
    return this.everyLayer();
  }

  /** Ranks below the application files, and above what was added before. */
  addLowest(properties: readonly Property[]): void {
    this.data = { ...this.data, added: [[...properties], ...this.data.added] };
    this.added.unshift(sourceOf(properties));
    this.shareSeed(properties);
  }

  /** Ranks below everything else. */
  addFallback(properties: readonly Property[]): void {
    this.data = { ...this.data, added: [...this.data.added, [...properties]] };
    this.added.push(sourceOf(properties));
    this.shareSeed(properties);
  }

  /** For a key under `spring.` or `beanscope.`. */
  wasRead(key: string): boolean {
    return this.read.has(lettersOf(key));
  }

  /** The value that wins, as written. A list comes joined with commas. */
  find(key: string): Property | undefined {
    const source = this.sourceWith(key);
    return source && valueIn(source, key);
  }

  /** The elements, if the value that wins is a list. Lists are never merged. */
  findList(key: string): Property[] {
    const source = this.sourceWith(key);
    return source && !source(key) ? elementsIn(source, key) : [];
  }

  /** A text, or the value of a property. */
  resolve(subject: string | Property): Resolution {
    if (typeof subject !== "string") this.noteRead(subject.key);
    return resolvePlaceholders(subject, (key) => this.find(key), this.seeds);
  }

  isProfileActive(name: string): boolean {
    return profilesInForce(this.data.profiles).includes(name);
  }

  describeProfiles(): string {
    const { active, defaults, origins } = this.data.profiles;
    const from = origins.length > 0 ? ` (${origins.join(", ")})` : "";
    if (active.length === 1) return `profile ${active.join()} is active${from}`;
    if (active.length > 1) return `profiles ${active.join(", ")} are active${from}`;
    const names = defaults.map((name) => `"${name}"`).join(", ");
    return `no profile is active, so ${names} ${defaults.length > 1 ? "are" : "is"}${from}`;
  }

  getProperty(key: string): string | undefined;
  getProperty(key: string, fallback: string): string;
  getProperty(key: string, fallback?: string): string | undefined {
    const found = this.find(key);
    return found ? this.resolved(found) : fallback;
  }

  containsProperty(key: string): boolean {
    return this.sourceWith(key) !== undefined;
  }

  getActiveProfiles(): string[] {
    return [...this.data.profiles.active];
  }

  acceptsProfiles(...expressions: string[]): boolean {
    const matches = expressions.map((expression) => {
      const result = matchProfiles(expression, (name) => this.isProfileActive(name));
      if (!result.ok) throw new Error(`Cannot test the profiles: ${result.reason}`);
      return result.match;
    });
    return matches.includes(true);
  }

  resolvePlaceholders(text: string): string {
    return this.resolved(text);
  }

  private resolved(subject: string | Property): string {
    const result = this.resolve(subject);
    if (!result.ok) throw new Error(`Cannot resolve a placeholder: ${result.reason}`);
    return result.value;
  }

  private sourceWith(key: string): PropertySource | undefined {
    this.noteRead(key);
    const sources = [...this.fixed, ...this.added];
    return (
      sources.find((source) => source(key) ?? source(`${key}[0]`)) ??
      (randomSource(key) && randomSource)
    );
  }

  private noteRead(key: string): void {
    if (isUnderOurPrefix(key)) this.read.add(lettersOf(key.replace(/\[\d+\]$/, "")));
  }

  private everyLayer(): Layer[] {
    const { overrides, inline = [], loadedVariables, files, added } = this.data;
    const variables = Object.entries(this.variables).flatMap(([key, value]) =>
      value === undefined ? [] : variableProperty(key, value, loadedVariables),
    );
    return [
      { kind: "flags", properties: overrides },
      { kind: "flags", properties: inline },
      { kind: "variables", properties: variables },
      ...files.map((properties): Layer => ({ kind: "file", properties })),
      ...added.map((properties): Layer => ({ kind: "added", properties })),
    ];
  }

  /** Without a random value there is no seed, so that the same inputs give the same data. */
  private shareSeed(properties: readonly Property[]): void {
    if (this.data.seed === undefined && properties.some(({ value }) => value.includes("random.")))
      this.data = { ...this.data, seed: this.seeds.ofProperties() };
  }
}

/** The sources that are no files, the winner first. */
export function outsideSources(
  {
    overrides,
    inline = [],
    loadedVariables,
  }: Pick<EnvironmentData, "overrides" | "inline" | "loadedVariables">,
  variables: Variables,
): PropertySource[] {
  // System values beat variables, as in Spring: a stray USER_NAME does not change user.name.
  return [
    sourceOf(overrides),
    sourceOf(inline),
    systemSource,
    variableSource(variables, loadedVariables),
  ];
}

export function profilesInForce({ active, defaults }: Profiles): readonly string[] {
  return active.length > 0 ? active : defaults;
}
