// Why a key may have been taken to be set: it is under another profile, or a near spelling is.
import { isProfileName } from "../../environment/activation.js";
import type { EnvironmentData, ProjectEnvironment } from "../../environment/environment.js";
import type { InactiveSetting } from "../../environment/profile-files.js";
import type { Property } from "../../environment/property.js";
import { uniform } from "../../environment/sources.js";
import { addTo, firstOfEach } from "../../model/multimap.js";
import { isSlip } from "../near-spellings.js";
import type { Planning } from "../planning.js";

const mostShown = 2;
/** The work grows with the square of a key's length, and nobody types a longer one. */
const longestKey = 200;

/** `mail.hots is set (resources/application.yml:3)`. No value is shown, so no secret can be. */
export function nearKeys(
  { environment, findInactive }: Pick<Planning, "environment" | "findInactive">,
  key: string,
): string[] {
  if (key.length > longestKey) return [];
  const data = environment.toData();
  const index = indexes.get(data) ?? new KeyIndex(environment);
  indexes.set(data, index);
  const [below] = index.below(key);
  const inactive = firstOfEach(findInactive?.(key) ?? [], ({ profile }) => profile);
  return [
    ...inactive.slice(0, mostShown).map(describeInactive),
    ...(below ? [`only keys below it are set, such as ${below.key} (${below.origin})`] : []),
    ...index.near(key).slice(0, mostShown).map(describe),
  ];
}

function describe({ key, origin }: Property): string {
  return origin === `the variable ${key}` ? `${origin} is set` : `${key} is set (${origin})`;
}

function describeInactive({ profile, property }: InactiveSetting): string {
  const name = isProfileName(profile) ? profile : JSON.stringify(profile);
  return `${property.key} is set under the profile ${name} (${property.origin})`;
}

/** The data is replaced whenever properties are added. */
const indexes = new WeakMap<EnvironmentData, KeyIndex>();

/** Many keys may be unset, so each is looked up, and not compared with all that is set. */
class KeyIndex {
  private readonly byLetters = new Map<string, Property[]>();
  /** By the key with one part blanked. */
  private readonly byPattern = new Map<string, { part: string; property: Property }[]>();
  private readonly byPrefix = new Map<string, Property[]>();
  /** By the key without its first part. */
  private readonly byRest = new Map<string, Property[]>();

  constructor(environment: ProjectEnvironment) {
    for (const { kind, properties } of environment.layers())
      for (const property of properties) this.add(property, kind === "variables");
  }

  below(key: string): readonly Property[] {
    return this.byPrefix.get(partsOf(key).join(".")) ?? [];
  }

  /** With other separators, with a slip in one part, or with a part more or less in front. */
  near(key: string): Property[] {
    const parts = partsOf(key);
    const misspelt = [parts, wordsOf(key)]
      .flatMap(patternsOf)
      .flatMap(({ pattern, part }) =>
        (this.byPattern.get(pattern) ?? []).filter((each) => isSlip(part, each.part)),
      );
    const found = [
      ...(this.byLetters.get(parts.join("")) ?? []),
      ...misspelt.map(({ property }) => property),
      ...(parts.length > 1 ? (this.byRest.get(parts.join(".")) ?? []) : []),
      ...(parts.length > 2 ? (this.byLetters.get(parts.slice(1).join("")) ?? []) : []),
    ];
    return firstOfEach(found, (each) => each.key);
  }

  private add(property: Property, isVariable: boolean): void {
    if (property.key.length > longestKey) return;
    const parts = isVariable ? wordsOf(property.key) : partsOf(property.key);
    // A shell is full of variables such as PATH and HOME, and one word is no sign of a relation.
    if (isVariable && parts.length < 2 && !property.at) return;
    addTo(this.byLetters, parts.join(""), property);
    for (const { pattern, part } of patternsOf(parts))
      addTo(this.byPattern, pattern, { part, property });
    if (isVariable) return;
    addTo(this.byRest, parts.slice(1).join("."), property);
    for (let end = 1; end < parts.length; end++)
      addTo(this.byPrefix, parts.slice(0, end).join("."), property);
  }
}

export function partsOf(key: string): string[] {
  return uniform(key).match(/[^.[\]]+/g) ?? [];
}

/** A variable has one separator for parts and for words. */
function wordsOf(key: string): string[] {
  return key.toLowerCase().match(/[^.[\]_-]+/g) ?? [];
}

function patternsOf(parts: readonly string[]): { pattern: string; part: string }[] {
  return parts.map((part, blank) => ({
    part,
    pattern: parts.map((each, i) => (i === blank ? "" : each)).join("."),
  }));
}
