import { fileAndLine, type Position } from "../source/position.js";
import { holdsSecret, looksSecret, mask, maskInside } from "./secrets.js";

export interface Property {
  readonly key: string;
  /** As written: its placeholders are not resolved. */
  readonly value: string;
  /** The number or boolean that YAML makes of the value, if it is spelled otherwise: 416 for `0640`. */
  readonly meaning?: string;
  /** It stands for a value that is drawn each time that it is resolved. */
  readonly isRandom?: true;
  /** In words: `-D`, `the variable SERVER_PORT`, `the system`, `resources/application.yml:3`. */
  readonly origin: string;
  readonly at?: Position;
}

const longestShown = 200;

export function propertyAt(key: string, value: string, at: Position): Property {
  return { key, value, origin: fileAndLine(at), at };
}

/** `mail.host is "x" (resources/application.yml:3)`, or `mail.host is not set`. */
export function describeProperty(key: string, found: Property | undefined): string {
  if (found?.isRandom) return `${key} is drawn at random`;
  return found ? `${key} is ${showValue(key, found.value)} (${found.origin})` : `${key} is not set`;
}

/** The value in quotes, fit for a screen or a build log: on one line and without secrets. */
export function showValue(key: string, value: string): string {
  const safe = value !== "" && holdsSecret(key, value) ? mask : maskInside(value);
  return JSON.stringify(safe.length > longestShown ? `${safe.slice(0, longestShown)}…` : safe);
}

/** The key of a secret that went into a text, or whose default did. Such a text is masked whole. */
export function secretBehind(text: string, used: readonly Property[]): string | undefined {
  const asked = [text, ...used.map(({ value }) => value)].flatMap(
    (each) => each.match(/(?<=\$\{)[^:${}]+/g) ?? [],
  );
  const secret = used.find(({ key, value }) => holdsSecret(key, value))?.key;
  return secret ?? asked.find((key) => looksSecret(key) && !used.some((each) => each.key === key));
}
