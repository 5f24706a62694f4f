// The container loads this file at run time, so it imports none of the file parsers.
import type { Environment } from "../annotations/extension-points.js";
import { type Resolution, resolvePlaceholders } from "./placeholders.js";
import { matchProfiles } from "./profiles.js";
import type { Property } from "./property.js";
import {
  elementsIn,
  type PropertySource,
  sourceOf,
  valueIn,
  variableProperty,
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
  /** From `.env` files or the main file. The process has them too: this is for positions and masking. */
  readonly loadedVariables?: readonly Property[];
  readonly profiles: Profiles;
  /** The active documents of the application files, the winner first. */
  readonly files: readonly (readonly Property[])[];
  /** From `addLowest`, the winner first. */
  readonly added: readonly (readonly Property[])[];
}

export class ProjectEnvironment implements Environment {
  private data: EnvironmentData;
  private readonly fixed: readonly PropertySource[];
  private readonly added: PropertySource[];

  constructor(
    data: EnvironmentData,
    private readonly variables: Readonly<Record<string, string | undefined>> = process.env,
  ) {
    this.data = data;
    // System values beat variables, as in Spring: a stray USER_NAME does not change user.name.
    const outside = [
      sourceOf(data.overrides),
      systemSource,
      variableSource(variables, data.loadedVariables),
    ];
    this.fixed = [...outside, ...data.files.map(sourceOf)];
    this.added = data.added.map(sourceOf);
  }

  toData(): EnvironmentData {
    return this.data;
  }

  /** All that is set, source by source, the winner first. The system's values are left out. */
  layers(): { properties: readonly Property[]; isVariable: boolean }[] {
    const { overrides, loadedVariables, files, added } = this.data;
    const variables = Object.entries(this.variables).flatMap(([key, value]) =>
      value === undefined ? [] : variableProperty(key, value, loadedVariables),
    );
    return [overrides, variables, ...files, ...added].map((properties) => ({
      properties,
      isVariable: properties === variables,
    }));
  }

  /** Ranks below the application files, and above what was added before. */
  addLowest(properties: readonly Property[]): void {
    this.data = { ...this.data, added: [[...properties], ...this.data.added] };
    this.added.unshift(sourceOf(properties));
  }

  /** Ranks below everything else. */
  addFallback(properties: readonly Property[]): void {
    this.data = { ...this.data, added: [...this.data.added, [...properties]] };
    this.added.push(sourceOf(properties));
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

  resolve(text: string): Resolution {
    return resolvePlaceholders(text, (key) => this.find(key));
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
    return found ? this.resolvePlaceholders(found.value) : fallback;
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
    const result = this.resolve(text);
    if (!result.ok) throw new Error(`Cannot resolve a placeholder: ${result.reason}`);
    return result.value;
  }

  private sourceWith(key: string): PropertySource | undefined {
    return [...this.fixed, ...this.added].find((source) => source(key) ?? source(`${key}[0]`));
  }
}

export function profilesInForce({ active, defaults }: Profiles): readonly string[] {
  return active.length > 0 ? active : defaults;
}
