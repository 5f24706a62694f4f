// All that a survey knows of a dependency-injection framework.
import type { Value } from "../meaning.js";

export interface Framework {
  readonly name: string;
  /** The imports that its decorators come from. */
  readonly packages: RegExp;
  /** The decorators that make a class a bean, by exported name. */
  readonly stereotypes: Readonly<Record<string, (...args: Arguments) => Declares>>;
  /** The decorators of constructor parameters and fields, by exported name. */
  readonly injectors: Readonly<Record<string, (...args: Arguments) => Asks>>;
  /** The functions that apply the decorators among their arguments. */
  readonly combinators: readonly string[];
  /** The functions and classes that wrap a token, as in `forwardRef(() => Token)`. */
  readonly deferrers: readonly string[];
  /** The scope of a bean that states none. It is given what `registrations` is. */
  readonly defaultScope: (sites: readonly Value[]) => string;
  /** Matches the text of each file that may register something. No other is parsed for that. */
  readonly mentions: RegExp;
  /** A file that imports from here registers with another framework, in the same words. */
  readonly lookalikes?: RegExp;
  /** What a call, with those chained to it, or an object literal registers. */
  readonly registrations: (site: Value) => Registration[];
}

type Arguments = readonly (Value | undefined)[];

export interface Declares {
  readonly scope?: string;
  /** What the class can be asked for by, besides itself. */
  readonly token?: Value;
  readonly registrations?: readonly Registration[];
}

/** The decorators of one parameter or field add up. */
export interface Asks {
  /** Whether the decorator makes a field a dependency, and does not merely qualify one. */
  readonly injects?: boolean;
  /** Without one, the declared type is the token. */
  readonly token?: Value;
  /** The package's function that makes the real token of `token`, such as `getRepositoryToken`. */
  readonly tokenMaker?: string;
  /** A name, or the key and the value of a tag. */
  readonly qualifier?: readonly Value[];
  readonly isMany?: boolean;
  readonly isOptional?: boolean;
  /** Whether a subclass passes it, and not the container. */
  readonly isUnmanaged?: boolean;
}

export interface Registration {
  readonly token: Value;
  /** Whether `target` is a class to construct, another token, or a value or factory. */
  readonly gives: "class" | "alias" | "value";
  readonly target?: Value;
  readonly scope?: string;
  /** The tokens of what a factory is called with. */
  readonly args?: readonly Value[];
  /** It serves only the dependencies that have this qualifier. */
  readonly qualifier?: readonly Value[];
  /** It serves only the dependencies that have none. */
  readonly isForUnnamed?: boolean;
  /** Whether it replaces the usual one if it comes to run, or holds only under a condition. */
  readonly isException?: boolean;
}

/** For a decorator whose arguments say nothing that a survey shows. */
export const plain = (): Declares & Asks => ({});
