import type { ContextOptions } from "./options.js";

type KnownOptions<Options> = Record<keyof Options, true>;

export const contextOptions: KnownOptions<ContextOptions> = {
  profiles: true,
  properties: true,
  args: true,
  dir: true,
};

/** Neither tsx nor a test runner checks types, and a slip would start other beans than were meant. */
export async function refuseUnknownOptions<Options extends object>(
  receiver: string,
  options: Options,
  known: KnownOptions<NoInfer<Options>>,
): Promise<void> {
  const names = Object.keys(known);
  const isObject = Object(options) === options && !Array.isArray(options);
  const unknown = Object.keys(isObject ? options : {}).find((name) => !names.includes(name));
  if (isObject && unknown === undefined) return;
  // A start from a prepared plan loads neither.
  const { didYouMean } = await import("../plan/near-spellings.js");
  const { listOf } = await import("../plan/words.js");
  const all = listOf(names, "and", names.length);
  if (unknown === undefined)
    throw new TypeError(`${receiver} takes its options as an object, which may have ${all}`);
  const advice = didYouMean(unknown, names) ?? `It has ${all}.`;
  throw new TypeError(`${receiver} has no option ${unknown}. ${advice}`);
}
