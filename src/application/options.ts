import type { Class, OneOrMany } from "../annotations/index.js";
import { parseApplicationArguments } from "../container/application-arguments.js";

/** What an application is made from: entry classes, or packages to scan and `<beans>` files. */
export type ContextSource =
  OneOrMany<Class> | { readonly packages?: OneOrMany<string>; readonly xml?: OneOrMany<string> };

export interface ContextOptions {
  /** The project's folder. By default, that of the file which calls, or of its index or bundle. */
  readonly dir?: string;
  /** They rank as `-D` does. One that is `undefined` is not set. */
  readonly properties?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly profiles?: OneOrMany<string>;
  /** For the runners. One like `--key=value` also sets that property. */
  readonly args?: readonly string[];
}

/** @internal */
export function partsOf(source: ContextSource): {
  classes: Class[];
  xml: string[];
  packages: string[];
} {
  // The types rule these out, but neither tsx nor a test runner checks types.
  if (typeof source === "function" || Array.isArray(source)) {
    const classes = [source].flat();
    for (const each of classes) if (typeof each !== "function") throw notASource(each);
    return { classes, xml: [], packages: [] };
  }
  if (Object(source) !== source || !("packages" in source || "xml" in source))
    throw notASource(source);
  const stray = Object.keys(source).find((key) => key !== "packages" && key !== "xml");
  if (stray !== undefined)
    throw new TypeError(
      `the first argument takes packages and xml, not ${stray}. Options go in the second`,
    );
  return { classes: [], xml: [source.xml ?? []].flat(), packages: [source.packages ?? []].flat() };
}

function notASource(value: unknown): TypeError {
  const shown =
    Object(value) === value
      ? `an instance of ${Object(value).constructor?.name ?? "no class"}`
      : JSON.stringify(value);
  return new TypeError(
    `an application is made from a class, { packages } or { xml }, not from ${shown}`,
  );
}

/** @internal */
export function givenEnvironment({ properties, profiles = [], args = [] }: ContextOptions): {
  properties: Record<string, string>;
  profiles: string[];
} {
  const texts = Object.entries(properties ?? {}).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (value !== null && Object(value) !== value) return [[key, String(value)]];
    throw new TypeError(`the property ${key} has to be text, a number or a boolean`);
  });
  return {
    properties: { ...Object.fromEntries(texts), ...propertiesIn(args) },
    profiles: [profiles].flat(),
  };
}

/**
 * As in Spring Boot, the values of a repeated option are joined with commas.
 * @internal
 */
export function propertiesIn(args: readonly string[]): Record<string, string> {
  const { options } = parseApplicationArguments(args);
  return Object.fromEntries([...options].map(([name, values]) => [name, values.join(",")]));
}
