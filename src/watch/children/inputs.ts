import fs from "node:fs";
import path from "node:path";
import { projectPath } from "../../source/files.js";
import type { Project } from "../../source/project.js";
import { Contents } from "./contents.js";

/** The files that a project's plan and application depend on, and which of them have changed. */
export class Inputs {
  private readonly contents: Contents;
  /** The files that a loader has been asked for, in any plan or run, by absolute path. */
  private readonly imported = new Map<string, string>();

  constructor(private readonly project: Project) {
    this.contents = new Contents(project);
  }

  noteImport(absolute: string): void {
    if (!this.imported.has(absolute))
      this.imported.set(absolute, projectPath(this.project.root, absolute));
  }

  /** Remembers what each new input holds. Gives the inputs other than the scanned files. */
  settle(): string[] {
    const { root, layout } = this.project;
    // A setting may name a file by its absolute path, and the watcher never does.
    const asked = this.project
      .otherInputs()
      .map((file) => projectPath(root, path.resolve(root, file)));
    const read = [...asked, ...this.imported.values()];
    const others = new Set([...ignoreFilesOver(root), ...read]);
    this.contents.track([...layout.files, ...others]);
    return without([...others], layout.files);
  }

  track(file: string): void {
    this.noteImport(path.resolve(this.project.root, file));
    this.contents.track([file]);
  }

  /** Brings the project up to date. Gives the inputs that were edited, removed or added. */
  refresh(touched: readonly string[] | undefined): string[] {
    const { files: before, settingsFiles: oldSettings } = this.project.layout;
    const edited = this.contents.changedAmong(touched);
    this.project.refresh(touched);
    const { files: now, settingsFiles } = this.project.layout;
    if (now === before) return edited;
    const [removed, added] = [without(before, now), without(now, before)];
    this.contents.forget(removed);
    const bases = without(settingsFiles, oldSettings);
    return [...new Set([...edited, ...removed, ...added, ...bases])];
  }
}

/** The project's own `.gitignore`, and those above it up to the top of its repository. */
function ignoreFilesOver(root: string): string[] {
  const files = [".gitignore"];
  for (let dir = root; !fs.existsSync(path.join(dir, ".git")); dir = path.dirname(dir)) {
    if (dir === path.dirname(dir)) return [".gitignore"];
    files.push(`../${files.at(-1)}`);
  }
  return files;
}

function without(files: readonly string[], others: readonly string[]): string[] {
  const unwanted = new Set(others);
  return files.filter((file) => !unwanted.has(file));
}
