// Which keys under our prefixes the user's code may read at run time, or under another profile.
import { lettersOf } from "../../environment/known-settings.js";
import { decodeText } from "../../source/decode.js";
import type { FileFacts } from "../../source/facts.js";
import type { Layout } from "../../source/layout.js";
import type { Planning } from "../planning.js";

export interface NamedKeys {
  /** Whether the source names the key, or a prefix of it that has more than one part. */
  has(key: string): boolean;
  /** False for a built application, whose source is not at hand. */
  readonly isComplete: boolean;
}

/** A file's facts stay the same object until its text changes. */
const cache = new WeakMap<FileFacts, readonly string[]>();

export function namedKeys({ model, files, environment }: Planning, layout: Layout): NamedKeys {
  const { sources } = model;
  const written = layout.files.filter((file) => !layout.indexed.has(file));
  const inCode = written.flatMap((file) => {
    const facts = sources.facts(file);
    const keys = cache.get(facts) ?? keysIn(decodeText(files.read(file) ?? new Uint8Array()));
    cache.set(facts, keys);
    return keys;
  });
  const inValues = environment
    .layers()
    .flatMap(({ properties }) => properties)
    .flatMap(({ value }) => (value.includes("${") ? keysIn(value) : []));
  const named = new Set([...inCode, ...inValues]);
  return {
    has: (key) =>
      [...`${key}.`.matchAll(/[.[]/g)].some(({ index }) =>
        named.has(lettersOf(key.slice(0, index))),
      ),
    isComplete: written.length > 0,
  };
}

/** At the start of a string or a placeholder, or as a variable. A comment's words do not count. */
function keysIn(text: string): string[] {
  const pattern = /(?<=["'`{])(?:spring|beanscope)\.[\w.-]+|\b(?:SPRING|BEANSCOPE)_\w+/g;
  return (text.match(pattern) ?? []).map(lettersOf);
}
