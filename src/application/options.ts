import type { Class, OneOrMany } from "../annotations/index.js";
import { parseApplicationArguments } from "../container/application-arguments.js";

/** What an application is made from: entry classes, or packages to scan and `<beans>` files. */
export type ContextSource =
  OneOrMany<Class> | { readonly packages?: OneOrMany<string>; readonly xml?: OneOrMany<string> };

export interface ContextOptions {
  /** The project's folder. By default, that of the file which calls, or of its index or bundle. */
  readonly dir?: string;
  /** They rank as `-D` does. */
  readonly properties?: Readonly<Record<string, string>>;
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
  if (Object(source) !== source) {
    throw new TypeError(
      `an application is made from a class, { packages } or { xml }, not from ${JSON.stringify(source)}`,
    );
  }
  if (typeof source === "function" || "length" in source)
    return { classes: [source].flat(), xml: [], packages: [] };
  return { classes: [], xml: [source.xml ?? []].flat(), packages: [source.packages ?? []].flat() };
}

/** @internal */
export function givenEnvironment({ properties, profiles = [], args = [] }: ContextOptions): {
  properties: Record<string, string>;
  profiles: string[];
} {
  return { properties: { ...properties, ...propertiesIn(args) }, profiles: [profiles].flat() };
}

/**
 * As in Spring Boot, the values of a repeated option are joined with commas.
 * @internal
 */
export function propertiesIn(args: readonly string[]): Record<string, string> {
  const { options } = parseApplicationArguments(args);
  return Object.fromEntries([...options].map(([name, values]) => [name, values.join(",")]));
}
