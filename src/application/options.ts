import type { Class, OneOrMany } from "../annotations/index.js";

/** What an application is made from: entry classes, or packages to scan and `<beans>` files. */
export type ContextSource =
  OneOrMany<Class> | { readonly packages?: OneOrMany<string>; readonly xml?: OneOrMany<string> };

export interface ContextOptions {
  /** The project's folder. By default, the working directory. */
  readonly dir?: string;
  /** They rank as `-D` does. */
  readonly properties?: Readonly<Record<string, string>>;
  readonly profiles?: OneOrMany<string>;
  /** For the runners. */
  readonly args?: readonly string[];
}
