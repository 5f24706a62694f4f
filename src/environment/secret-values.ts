import { type EnvironmentData, ProjectEnvironment } from "./environment.js";
import { looksSecret, mask, maskInside } from "./secrets.js";

/** Anything shorter, such as `true` or `3600`, is in too much other text to be told from it. */
const shortestSecret = 6;

/** Masks the project's secrets, by their values, in text that the user's code has put together. */
export function secretMasker(data: EnvironmentData): (text: string) => string {
  const environment = new ProjectEnvironment(data);
  const properties = [...data.overrides, ...data.files.flat(), ...data.added.flat()];
  const variables = Object.entries(process.env).map(([key, value = ""]) => ({ key, value }));
  const secrets = [...properties, ...variables]
    .filter(({ key }) => looksSecret(key))
    .map(({ value }) => {
      const resolved = environment.resolve(value);
      return resolved.ok ? resolved.value : value;
    })
    .filter(({ length }) => length >= shortestSecret)
    .sort((a, b) => b.length - a.length);
  return (text) =>
    maskInside(secrets.reduce((masked, secret) => masked.replaceAll(secret, mask), text));
}
