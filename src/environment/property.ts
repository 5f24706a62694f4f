import { fileAndLine, type Position } from "../source/position.js";

export interface Property {
  readonly key: string;
  /** As written: its placeholders are not resolved. */
  readonly value: string;
  /** In words: `-D`, `the variable SERVER_PORT`, `the system`, `resources/application.yml:3`. */
  readonly origin: string;
  readonly at?: Position;
}

const mask = "******";
const longestShown = 200;

export function propertyAt(key: string, value: string, at: Position): Property {
  return { key, value, origin: fileAndLine(at), at };
}

/** `mail.host is "x" (resources/application.yml:3)`, or `mail.host is not set`. */
export function describeProperty(key: string, found: Property | undefined): string {
  return found ? `${key} is ${showValue(key, found.value)} (${found.origin})` : `${key} is not set`;
}

/** The value in quotes, fit for a screen or a build log: on one line and without secrets. */
export function showValue(key: string, value: string): string {
  const safe = value !== "" && looksSecret(key) ? mask : maskInside(value);
  return JSON.stringify(safe.length > longestShown ? `${safe.slice(0, longestShown)}…` : safe);
}

export function looksSecret(key: string): boolean {
  const words = key
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z]+/g);
  return (
    /passw(or)?d|passphrase|secret|credential/i.test(key) ||
    /(key|token)s?$|^(pass|pwd|auth|authorization)$/.test(words?.at(-1) ?? "")
  );
}

/** Masks `//user:password@host`, `?password=…` and the default in `${db.password:…}`. */
function maskInside(value: string): string {
  const maskIfSecret = (whole: string, start: string, name: string): string =>
    looksSecret(name) ? start + mask : whole;
  return value
    .replace(/(:\/\/[^\s:/]{0,256}:)(?!\d+[/,])\S{1,1024}@/g, `$1${mask}@`)
    .replace(/((?:^|[?&;\s])([\w.-]+)=)[^?&;\s]+/g, maskIfSecret)
    .replace(/(\$\{([\w.-]+):)[^${}]+/g, maskIfSecret);
}
