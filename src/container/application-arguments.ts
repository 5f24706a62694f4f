import type { ApplicationArguments } from "../annotations/index.js";

export function parseApplicationArguments(sourceArgs: readonly string[]): ApplicationArguments {
  const options = new Map<string, string[]>();
  const nonOptionArgs: string[] = [];
  for (const arg of sourceArgs) {
    const [, name, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) nonOptionArgs.push(arg);
    else options.set(name, [...(options.get(name) ?? []), ...(value === undefined ? [] : [value])]);
  }
  return { sourceArgs, options, nonOptionArgs };
}
