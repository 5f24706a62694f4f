/** Where a value can be imported from. */
export interface ExportRef {
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  /** The export's name, then the names of members for a value inside a namespace. */
  readonly path: readonly string[];
}

/** The only way from the plan's data to the user's running code. */
export interface ProjectCode {
  /** Evaluates the file, once, with what it imports, and gives its exports. */
  load(file: string): Promise<unknown>;
  /** Like `load` for each in turn, where there is a quicker way. */
  loadAll?(files: readonly string[]): Promise<void>;
  /** The exports of a file that has been evaluated. Runs no code. */
  loaded(file: string): unknown;
  /** The project's file that a path in a stack trace stands for, also where that is JavaScript. */
  fileAt(absolute: string): string | undefined;
}

/** The value of an export, if its file has been evaluated. */
export function peekExport(code: ProjectCode, ref: ExportRef): unknown {
  const exports = code.loaded(ref.file);
  // After `export = value`, `import()` has the value as `default`, and `require` gives it bare.
  const isBare =
    ref.path[0] === "default" && (typeof exports === "function" || !("default" in Object(exports)));
  return ref.path.slice(isBare ? 1 : 0).reduce(memberOf, exports);
}

/** Whether the export is this very value. Runs no code. */
export function isExport(code: ProjectCode, ref: ExportRef, value: unknown): boolean {
  try {
    return peekExport(code, ref) === value;
  } catch (error) {
    // A file that awaits `run` counts as evaluated, though it has not reached its later classes.
    if (error instanceof ReferenceError) return value === undefined;
    throw error;
  }
}

export async function loadExport(code: ProjectCode, ref: ExportRef): Promise<unknown> {
  await code.load(ref.file);
  return peekExport(code, ref);
}

function memberOf(holder: unknown, name: string): unknown {
  return holder === undefined || holder === null ? undefined : Reflect.get(Object(holder), name);
}
