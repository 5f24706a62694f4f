// Writes a fix to disk, or takes it back: all of its files or none.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { FileEdit, Fix } from "./fix.js";

/** The files were left as they were. The message says why, and has to be made `printable`. */
export class FixRefused extends Error {}

export function applyFix(root: string, { edits }: Pick<Fix, "edits">): void {
  replaceAll(root, edits, "since it was read");
}

export function undoFix(root: string, { edits }: Fix): void {
  const reversed = edits.map(({ file, before, after }) => ({ file, before: after, after: before }));
  replaceAll(root, reversed, "since the fix was applied");
}

interface Staged {
  readonly edit: FileEdit;
  /** With links followed, so that a link stays one. */
  readonly target: string;
  readonly replacement: string;
  /** Written beforehand, so that rolling back needs no room on the disk. */
  readonly backup: string;
}

function replaceAll(root: string, edits: readonly FileEdit[], since: string): void {
  const staged: Staged[] = [];
  const replaced: Staged[] = [];
  let current = "";
  try {
    for (const edit of edits) {
      current = edit.file;
      const target = fs.realpathSync(path.resolve(root, edit.file));
      const each = { edit, target, replacement: beside(target), backup: beside(target) };
      staged.push(each);
      stage(each);
    }
    // Compared last, to leave another writer as little time as can be.
    for (const { edit, target } of staged) {
      current = edit.file;
      if (!fs.readFileSync(target).equals(edit.before))
        throw new FixRefused(`${edit.file} has changed ${since}, so nothing was written`);
    }
    for (const each of staged) {
      current = each.edit.file;
      fs.renameSync(each.replacement, each.target);
      replaced.push(each);
    }
  } catch (error) {
    for (const { backup, target } of replaced) fs.renameSync(backup, target);
    if (error instanceof FixRefused) throw error;
    const code: unknown = Reflect.get(Object(error), "code");
    const what = code === "ENOENT" ? `was removed ${since}` : `cannot be written (${code})`;
    throw new FixRefused(`${current} ${what}, so nothing was written`, { cause: error });
  } finally {
    for (const { replacement, backup } of staged)
      for (const file of [replacement, backup]) fs.rmSync(file, { force: true });
  }
}

/** In the same folder, since a rename is atomic only within one file system. Scans skip the dot. */
function beside(target: string): string {
  return path.join(path.dirname(target), `.beanscope-${randomUUID()}.tmp`);
}

function stage({ edit, target, replacement, backup }: Staged): void {
  // A rename would get past a file's being read-only.
  fs.accessSync(target, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(target);
  const write = (file: string, bytes: Uint8Array): void => {
    fs.writeFileSync(file, bytes, { flag: "wx", mode, flush: true });
    if (process.getuid?.() === 0) fs.chownSync(file, uid, gid);
    fs.chmodSync(file, mode);
  };
  write(replacement, edit.after);
  write(backup, edit.before);
}
