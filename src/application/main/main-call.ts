// What a main file asks of `run`, as plain data. It is read from the source, or seen when the file runs.
import { type ContextOptions, type ContextSource, givenEnvironment, partsOf } from "../options.js";

export type Variables = Readonly<Record<string, string | undefined>>;

export interface MainCall {
  /** The ids of classes, and XML files. Absent for the `@Application`. */
  readonly entries?: readonly string[];
  readonly packages: readonly string[];
  readonly profiles: readonly string[];
  /** With those that its arguments set. */
  readonly properties: Readonly<Record<string, string>>;
  /** Those that it has added or changed by then. */
  readonly variables: Readonly<Record<string, string>>;
}

/** A real call, and the reading of the source that it corrects. With another reading it is outdated. */
export interface ObservedCall {
  readonly call: MainCall;
  readonly insteadOf?: MainCall;
}

/** `before` has the variables of this process from before the main file ran. */
export function callAsMade(
  made: { source: ContextSource; options: ContextOptions; classIds: readonly string[] },
  before: Variables,
): MainCall {
  const { xml, packages } = partsOf(made.source);
  const entries = [...made.classIds, ...xml];
  return { entries, packages, ...givenEnvironment(made.options), variables: changedSince(before) };
}

/** Stands in where the main file ends without its call, and the `@Application` is started for it. */
export function callNotMade(before: Variables, args: readonly string[] = []): MainCall {
  const given = givenEnvironment({ args });
  return { packages: [], ...given, variables: changedSince(before) };
}

function changedSince(before: Variables): Record<string, string> {
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, value]) =>
      value === undefined || value === before[name] ? [] : [[name, value]],
    ),
  );
}
