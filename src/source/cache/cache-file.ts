import { hash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isFile } from "../files.js";
import { prune } from "./cache-folder.js";
import { type Pause, readSealed, writeSealed } from "./sealed-list.js";

/** A hash of beanscope's sources, which the build puts in. */
declare const BUILD_ID: string;

/**
 * What was made from a project's files, on disk and by their paths. Each entry has the hash of what
 * it was made from, and whoever takes one compares that. Whatever goes wrong, the work is just redone.
 */
export class CacheFile<Entry extends { readonly hash: string }> {
  private readonly path: string;
  private entries?: Map<string, Entry>;

  constructor(
    folder: string,
    private readonly root: string,
    kind: "facts" | "modules",
  ) {
    this.path = path.join(folder, `${hash("sha1", root).slice(0, 16)}.${kind}`);
  }

  get(file: string): Entry | undefined {
    return this.stored().get(file);
  }

  /** Writes only if one of these is new. The other entries stay as long as their files do. */
  async save(current: Iterable<readonly [string, Entry]>, pause?: Pause): Promise<void> {
    const entries = new Map(current);
    if ([...entries].every(([file, { hash }]) => this.get(file)?.hash === hash)) return;
    for (const [file, entry] of this.stored())
      if (!entries.has(file) && isFile(path.resolve(this.root, file))) entries.set(file, entry);
    this.entries = entries;
    await this.write([...entries], pause).catch(() => undefined);
  }

  private stored(): ReadonlyMap<string, Entry> {
    return (this.entries ??= new Map(this.read()));
  }

  private read(): [string, Entry][] {
    try {
      return isFile(this.path) ? readSealed(this.path, this.origin()) : [];
    } catch {
      return [];
    }
  }

  /** Through a file of its own, so that a reader finds one writer's whole work or another's. */
  private async write(entries: readonly [string, Entry][], pause?: Pause): Promise<void> {
    const [folder, draft] = [path.dirname(this.path), `${this.path}.${randomUUID()}`];
    fs.mkdirSync(folder, { recursive: true });
    try {
      await writeSealed(draft, this.origin(), entries, pause);
      fs.renameSync(draft, this.path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    prune(folder);
  }

  /** The kind, the project, and all that shapes an entry besides the user's file. */
  private origin(): string {
    const require = createRequire(import.meta.url);
    const libraries = ["ts-morph", "esbuild"].map(
      (name) => require(`${name}/package.json`).version,
    );
    return [path.basename(this.path), BUILD_ID, process.version, ...libraries].join(" ");
  }
}
