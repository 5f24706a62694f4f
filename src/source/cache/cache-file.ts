import { createHash, hash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import v8 from "node:v8";
import { isFile } from "../files.js";
import { prune } from "./cache-folder.js";

/** A hash of beanscope's sources, which the build puts in. */
declare const BUILD_ID: string;

const sealLength = 20;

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
  save(current: Iterable<readonly [string, Entry]>): void {
    const entries = new Map(current);
    if ([...entries].every(([file, { hash }]) => this.get(file)?.hash === hash)) return;
    for (const [file, entry] of this.stored())
      if (!entries.has(file) && isFile(path.resolve(this.root, file))) entries.set(file, entry);
    this.entries = entries;
    quietly(() => this.write(v8.serialize(entries)));
  }

  private stored(): ReadonlyMap<string, Entry> {
    return (this.entries ??= quietly(() => this.read()) ?? new Map());
  }

  private read(): Map<string, Entry> | undefined {
    if (!isFile(this.path)) return undefined;
    const bytes = fs.readFileSync(this.path);
    const [seal, content] = [bytes.subarray(0, sealLength), bytes.subarray(sealLength)];
    return seal.equals(this.sealOf(content)) ? v8.deserialize(content) : undefined;
  }

  /** Through a file of its own, so that a reader finds one writer's whole work or another's. */
  private write(content: Buffer): void {
    const [folder, draft] = [path.dirname(this.path), `${this.path}.${randomUUID()}`];
    fs.mkdirSync(folder, { recursive: true });
    try {
      fs.writeFileSync(draft, Buffer.concat([this.sealOf(content), content]), { mode: 0o600 });
      fs.renameSync(draft, this.path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    prune(folder);
  }

  /** It fits no damaged file, and none of another kind, project or build. */
  private sealOf(content: Buffer): Buffer {
    const origin = JSON.stringify([path.basename(this.path), makers()]);
    return createHash("sha1").update(origin).update(content).digest();
  }
}

/** All that shapes an entry, besides the user's file. */
function makers(): string[] {
  const require = createRequire(import.meta.url);
  const libraries = ["ts-morph", "esbuild"].map((name) => require(`${name}/package.json`).version);
  return [BUILD_ID, process.version, ...libraries];
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
