import { didYouMean } from "../plan/near-spellings.js";
import { listOf } from "../plan/words.js";
import type { TestContextOptions } from "./create-test-context.js";

const known = Object.keys({
  replacements: true,
  imports: true,
  packages: true,
  profiles: true,
  properties: true,
  args: true,
  dir: true,
} satisfies Record<keyof TestContextOptions, true>);

/** Test runners check no types, and a slip would start the real beans in place of the test's. */
export function refuseUnknownOptions(options: TestContextOptions): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const advice = didYouMean(unknown, known) ?? `It has ${listOf(known, "and", known.length)}.`;
  throw new TypeError(`createTestContext has no option ${unknown}. ${advice}`);
}
