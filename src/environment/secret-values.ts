import { type EnvironmentData, ProjectEnvironment } from "./environment.js";
import { looksSecret, mask, maskInside } from "./secrets.js";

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
  const secretsAmong = (all: readonly { key: string; value?: string }[]): string[] =>
    all
      .filter(({ key }) => looksSecret(key))
      .map(({ value = "" }) => {
        const resolved = environment.resolve(value);
        return resolved.ok ? resolved.value : value;
      });
  const properties = [
    ...data.overrides,
    ...(data.loadedVariables ?? []),
    ...data.files.flat(),
    ...data.added.flat(),
  ];
  const variables = Object.entries(process.env).map(([key, value]) => ({ key, value }));
  const evident = secretsAmong([...properties, ...variables]).filter(
    ({ length }) => length >= shortestSecret,
  );

  return (text, keysRead = []) => {
    const read = [...keysRead].map((key) => ({ key, value: environment.find(key)?.value }));
    // The longest first, since one secret may be part of another.
    const secrets = [...evident, ...secretsAmong(read).filter(Boolean)].sort(
      (a, b) => b.length - a.length,
    );
    return maskInside(secrets.reduce((masked, secret) => masked.replaceAll(secret, mask), text));
  };
}
