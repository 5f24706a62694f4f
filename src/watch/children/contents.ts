import { hash } from "node:crypto";
import path from "node:path";
import { folderOf } from "../../source/modules/module.js";
import type { Project } from "../../source/project.js";
import { readBounded } from "../../source/read-file.js";

/** Remembers what files held, to tell a change from a save that changed nothing. */
export class Contents {
  /** A file that does not exist has no hash. */
  private readonly hashes = new Map<string, string | undefined>();

  constructor(private readonly project: Pick<Project, "root" | "hashOf">) {}

  track(files: Iterable<string>): void {
    for (const file of files)
      if (!this.hashes.has(file))
        this.hashes.set(file, this.project.hashOf(file) ?? this.hashOf(file));
  }

  forget(files: Iterable<string>): void {
    for (const file of files) this.hashes.delete(file);
  }

  /** Reads the files at or below these paths again, or else all, and gives those that differ. */
  changedAmong(paths?: readonly string[]): string[] {
    const touched = new Set(paths ?? [""]);
    const isTouched = (file: string): boolean =>
      touched.has(file) || (file !== "" && isTouched(folderOf(file)));
    const areFiles = [...touched].every((each) => this.hashes.has(each));
    const suspects = areFiles ? [...touched] : [...this.hashes.keys()].filter(isTouched);
    return suspects.filter((file) => this.update(file));
  }

  private update(file: string): boolean {
    const [before, now] = [this.hashes.get(file), this.hashOf(file)];
    this.hashes.set(file, now);
    return now !== before;
  }

  private hashOf(file: string): string | undefined {
    try {
      return hash("sha1", readBounded(path.resolve(this.project.root, file)));
    } catch {
      return undefined;
    }
  }
}
