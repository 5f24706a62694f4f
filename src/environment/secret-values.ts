import { isAbsolute } from "node:path";
import { isFolder } from "../source/files.js";
import { type EnvironmentData, ProjectEnvironment } from "./environment.js";
import type { Property } from "./property.js";
import { holdsSecret, looksSecret, mask, maskInside } from "./secrets.js";

/** Anything shorter, such as `true` or `3600`, is in too much other text to be told from it. */
const shortestSecret = 6;

/** The secrets under `keysRead`, which the code is known to have asked for, go at any length. */
type Masker = (text: string, keysRead?: Iterable<string>) => string;

const maskers = new WeakMap<EnvironmentData, Masker>();

/** Masks the project's secrets, by their values, in text that the user's code has put together. */
export function secretMasker(data: EnvironmentData): Masker {
  const masker = maskers.get(data) ?? newMasker(data);
  maskers.set(data, masker);
  return masker;
}

function newMasker(data: EnvironmentData): Masker {
  const environment = new ProjectEnvironment(data);
  const secretsAmong = (all: readonly Property[]): string[] =>
    all
      .filter(({ key }) => looksSecret(key))
      .flatMap((property) => {
        const resolved = environment.resolve(property);
        const value = resolved.ok ? resolved.value : property.value;
        return holdsSecret(property.key, value) && !isFolderVariable(property.key, value)
          ? value
          : [];
      });
  // A loaded variable is a secret even where the shell's own wins over it.
  const all = [
    ...environment.layers().flatMap(({ properties }) => properties),
    ...(data.loadedVariables ?? []),
  ];
  const evident = secretsAmong(all).filter(({ length }) => length >= shortestSecret);

  return (text, keysRead = []) => {
    const read = [...keysRead].flatMap((key) => {
      const found = environment.find(key);
      return found ? { ...found, key } : [];
    });
    // The longest first, since one secret may be part of another.
    const secrets = [...evident, ...secretsAmong(read).filter(Boolean)].sort(
      (a, b) => b.length - a.length,
    );
    return maskInside(secrets.reduce((masked, secret) => masked.replaceAll(secret, mask), text));
  };
}

/** Tools keep the working directory under names such as `ORIGINAL_PWD`. */
function isFolderVariable(key: string, value: string): boolean {
  return /_pwd$/i.test(key) && isAbsolute(value) && isFolder(value);
}
