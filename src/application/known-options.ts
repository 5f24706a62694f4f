import type { ContextOptions } from "./options.js";

export type KnownOptions<Options> = Record<keyof Options, true>;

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
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  // A start from a prepared plan loads neither.
  const { didYouMean } = await import("../plan/near-spellings.js");
  const { listOf } = await import("../plan/words.js");
  const advice = didYouMean(unknown, names) ?? `It has ${listOf(names, "and", names.length)}.`;
  throw new TypeError(`${receiver} has no option ${unknown}. ${advice}`);
}
