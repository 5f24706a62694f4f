// An index as the text of its file.
import { checked, Damage, object, readAt } from "./codec.js";
import type { Index } from "./index-data.js";
import { storedIndex } from "./stored-index.js";

/** Raised only when an earlier release would misread what this one writes. */
const FORMAT_VERSION = 1;

const versionNumber = checked(
  "the number of a format",
  (json): json is number => Number.isInteger(json) && Number(json) > 0,
);

/** A line for each module and each file, so that a committed index changes only where they do. */
export function indexText(index: Index): string {
  const fields = Object.entries({ version: FORMAT_VERSION, ...Object(storedIndex.write(index)) });
  const lines = (items: unknown[]): string => items.map((each) => JSON.stringify(each)).join(",\n");
  const written = fields
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      Array.isArray(value) ? `"${key}":[\n${lines(value)}\n]` : `"${key}":${JSON.stringify(value)}`,
    );
  return `{\n${written.join(",\n")}\n}\n`;
}

export type ParsedIndex =
  | { readonly index: Index }
  /** `complaint` follows the name of the file. */
  | { readonly complaint: string; readonly isNewer: boolean };

/** `home` is the folder of the index's module, as the project spells it. */
export function parseIndex(text: string, home = ""): ParsedIndex {
  try {
    const json = object.read(JSON.parse(text), home);
    const version = readAt("version", versionNumber, json.version, home);
    if (version <= FORMAT_VERSION) return { index: storedIndex.read(json, home) };
    const complaint = `has format version ${version}, and this beanscope reads only up to ${FORMAT_VERSION}`;
    return { complaint, isNewer: true };
  } catch (error) {
    return { complaint: `is damaged: ${damageIn(error)}`, isNewer: false };
  }
}

function damageIn(error: unknown): string {
  if (error instanceof SyntaxError) return "it is not valid JSON";
  if (error instanceof RangeError) return "it is nested too deeply";
  if (!(error instanceof Damage)) throw error;
  const steps = error.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return `${steps.join("").slice(1) || "it"} ${error.message}`;
}
