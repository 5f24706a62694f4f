import { PACKAGE } from "./built-ins.js";
import { isOwnExport } from "./own-exports.js";
import { type ExportRef, isExport, type ProjectCode } from "./project-code.js";
import { simpleNameOf } from "./type.js";

/** Whether what the user's code gave, an annotation itself or its name, is this annotation. */
export function isAnnotation(
  given: unknown,
  known: { readonly id: string; readonly name: string; readonly exportRef?: ExportRef },
  code: ProjectCode | undefined,
): boolean {
  const simpleName = simpleNameOf(known);
  if (typeof given === "string") return given === known.name || given === simpleName;
  if (typeof given !== "function") return false;
  if (known.id.startsWith(`${PACKAGE}#`)) return isOwnExport(given, simpleName);
  const { exportRef } = known;
  return exportRef && code ? isExport(code, exportRef, given) : given.name === simpleName;
}
