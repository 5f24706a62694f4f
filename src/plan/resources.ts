import { findResources, namesAll } from "../environment/resources.js";
import type { Named } from "./draft.js";
import type { Planning } from "./planning.js";
import { lateKeyNotes } from "./properties/key-notes.js";
import { listOf } from "./words.js";

export interface Resource {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The files that a location names, after its placeholders. Unless it is optional, none is a problem. */
export function readResources(
  planning: Planning,
  { text, at }: Named,
  isOptional = false,
): Resource[] {
  const { environment, files, model, problems } = planning;
  const resolved = environment.resolve(text);
  if (!resolved.ok) {
    const message = `the location "${text}" cannot be resolved: ${resolved.reason}`;
    const notes = lateKeyNotes(planning, resolved.key);
    if (!isOptional) problems.error({ code: "unresolved-placeholder", message, at, notes });
    return [];
  }
  const location = resolved.value;
  const { found, tried } = findResources(files, model.modules, location, at.file);
  const hasWildcard = /\*(?!:)/.test(location);
  if (found.length === 0 && (!isOptional || hasWildcard)) {
    const finding = {
      code: "missing-resource",
      message: `there is no file ${location}`,
      at,
      notes: [{ reason: `Looked for ${listOf(tried)}` }],
      advice: hasWildcard ? "A location has no wildcards here. Name each file." : undefined,
    };
    // As in Spring, `classpath*:` may match nothing.
    if (isOptional || (namesAll(location) && !hasWildcard)) problems.warning(finding);
    else problems.error(finding);
  }
  return found.map((file) => ({ file, bytes: files.read(file) ?? new Uint8Array() }));
}
