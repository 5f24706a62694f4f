import { propertyOf, type Value } from "../meaning.js";
import type { Registration } from "./framework.js";

/** What a provider object such as `{ useClass: Impl }` registers, given what each key means. */
export function provided(
  token: Value | undefined,
  provider: Value | undefined,
  keys: Readonly<Record<string, Registration["gives"]>>,
): Registration[] {
  if (!token) return [];
  return Object.entries(keys).flatMap(([key, gives]) => {
    const target = propertyOf(provider, key);
    return target ? [{ token, gives, target }] : [];
  });
}
