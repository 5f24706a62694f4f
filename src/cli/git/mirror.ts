import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../source/files.js";

/** A temporary folder that stands for the root of the file system, so that `..` keeps its meaning. */
export class Mirror {
  constructor(
    readonly base: string,
    /** The top of the real work tree. */
    readonly root: string,
  ) {}

  of(real: string): string {
    return path.join(this.base, real.slice(path.parse(real).root.length));
  }

  /** What is in the repository has a copy. Anything else is shared. */
  counterpartOf(real: string): string {
    return foldersUpFrom(real).includes(this.root) ? this.of(real) : real;
  }
}

export function isRealFolder(file: string): boolean {
  try {
    return fs.lstatSync(file).isDirectory();
  } catch {
    return false;
  }
}

/** Makes the copy of `file` a link, unless its place is taken or lies behind another link. */
export function link(mirror: Mirror, file: string, target: string): void {
  const place = mirror.of(file);
  for (const each of foldersUpFrom(place).toReversed()) {
    const found = fs.lstatSync(each, { throwIfNoEntry: false });
    if (found && (each === place || !found.isDirectory())) return;
  }
  fs.mkdirSync(path.dirname(place), { recursive: true });
  // Windows lets anyone link a folder, as a junction, but not a file.
  if (process.platform === "win32" && fs.statSync(target, { throwIfNoEntry: false })?.isFile())
    fs.copyFileSync(target, place);
  else fs.symlinkSync(target, place, "junction");
}
