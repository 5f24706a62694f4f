import { findResource } from "../environment/resources.js";
import type { Named } from "./draft.js";
import type { Planning } from "./planning.js";
import { listOf } from "./words.js";

/** The file that a location names, after its placeholders. Unless it is optional, none is an error. */
export function readResource(
  { environment, files, model, problems }: Planning,
  { text, at }: Named,
  isOptional = false,
): { file: string; bytes: Uint8Array } | undefined {
  const resolved = environment.resolve(text);
  const found = resolved.ok
    ? findResource(files, model.modules, resolved.value, at.file)
    : { tried: [] };
  const bytes = "file" in found ? files.read(found.file) : undefined;
  if (bytes && "file" in found) return { file: found.file, bytes };
  if (isOptional) return undefined;

  if (resolved.ok) {
    const notes = "tried" in found ? [{ reason: `Looked for ${listOf(found.tried)}` }] : [];
    problems.error({
      code: "missing-resource",
      message: `there is no file ${resolved.value}`,
      at,
      notes,
    });
  } else {
    const message = `the location "${text}" cannot be resolved: ${resolved.reason}`;
    problems.error({ code: "unresolved-placeholder", message, at });
  }
  return undefined;
}
