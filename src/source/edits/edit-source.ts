import { ts } from "ts-morph";
import { addImport } from "./add-import.js";
import { CannotEdit, descendantsOf, Draft } from "./draft.js";
import { withoutOrphanedImports } from "./orphaned-imports.js";

/** The file after the edit, with its imports brought in line. Nothing if the edit cannot be made. */
export function editSource(
  file: string,
  bytes: Uint8Array,
  compilerOptions: Readonly<Record<string, unknown>>,
  edit: (draft: Draft) => void,
): Uint8Array | undefined {
  try {
    const original = new Draft(file, bytes, compilerOptions);
    edit(original);
    let draft = withoutOrphanedImports(original, original.next());
    for (const [standIn, needed] of original.imports) {
      const name = addImport(draft, needed);
      for (const node of descendantsOf(draft.source)) {
        if (ts.isIdentifier(node) && node.text === standIn) draft.replace(node, name);
      }
      draft = draft.next();
    }
    return draft.result();
  } catch (error) {
    if (error instanceof CannotEdit) return undefined;
    throw error;
  }
}
