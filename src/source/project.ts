import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { FileFacts } from "./facts.js";
import type { ProjectFiles } from "./files.js";
import { type Layout, readLayouts } from "./layout.js";
import type { Reach } from "./modules/find-modules.js";
import { importsMappers } from "./modules/mappers.js";
import { moduleOf } from "./modules/module.js";
import { InstalledDeclarations } from "./packages/installed-declarations.js";
import type { PackageSources } from "./packages/package-file.js";
import { isMissing, readBounded, unreadableFile } from "./read-file.js";
import { type ResolveSpecifier, specifierResolver } from "./specifiers.js";
import { withTypeForms } from "./syntax/old-types.js";
import { factsOf, noFacts } from "./syntax/read-facts.js";

export interface HashedFacts {
  /** Of the file's content. */
  readonly hash: string;
  readonly facts: FileFacts;
}

interface CachedFacts extends HashedFacts {
  isCurrent: boolean;
}

/** A project on disk, with the facts of its files cached by content. */
export class Project implements ProjectFiles {
  readonly root: string;
  layout: Layout;
  resolve: ResolveSpecifier;
  private layoutFor: ReturnType<typeof readLayouts>;
  private applicationDir?: string;
  private usingMappers: readonly string[] = [];
  private reach: Reach = "declared";
  private readonly cache = new Map<string, CachedFacts>();
  private readonly asked = new Set<string>();
  private installed?: InstalledDeclarations;

  /** `earlier` has the facts that another process read, which may be outdated. */
  constructor(
    dir: string,
    private readonly earlier?: Pick<Map<string, HashedFacts>, "get">,
  ) {
    this.root = fs.realpathSync(dir);
    this.layoutFor = readLayouts(this.root);
    this.layout = this.layoutFor(undefined);
    this.resolve = specifierResolver(this.root, this.layout);
  }

  /** Makes the module in this folder the application's, which names and roles depend on. */
  focus(applicationDir: string | undefined): void {
    if (applicationDir === this.applicationDir) return;
    this.applicationDir = applicationDir;
    const layout = this.layoutFor(applicationDir, this.usingMappers);
    if (!isDeepStrictEqual(layout.modules, this.layout.modules)) this.layout = layout;
  }

  /** Completes the layout with what only the files' imports show. Reads the facts of all of them. */
  settle(): void {
    const { files, modules } = this.layout;
    const importing = files.filter((file) => importsMappers(this.facts(file)));
    const using = [...new Set(importing.map((file) => moduleOf(modules, file).dir))].sort();
    if (isDeepStrictEqual(using, this.usingMappers)) return;
    this.usingMappers = using;
    this.arrange();
  }

  /** Sets how far the search for modules goes. */
  lookFor(reach: Reach): void {
    if (reach === this.reach) return;
    this.reach = reach;
    this.layOut();
  }

  /** Takes note of changes on disk. With no list, anything may have changed. */
  refresh(changed?: readonly string[]): void {
    const isEdit = (file: string): boolean =>
      this.cache.has(file) && fs.existsSync(path.join(this.root, file));
    const areEdits = changed?.every(isEdit) ?? false;
    for (const file of changed && areEdits ? changed : this.cache.keys()) {
      const cached = this.cache.get(file);
      if (cached) cached.isCurrent = false;
    }
    if (areEdits) return;

    this.layOut();
    const scanned = new Set(this.layout.files);
    for (const file of this.cache.keys()) if (!scanned.has(file)) this.cache.delete(file);
  }

  /** Every path other than the scanned files that a plan has depended on, whether or not it exists. */
  otherInputs(): string[] {
    const scanned = new Set(this.layout.files);
    const all = new Set([...this.layout.settingsFiles, ...this.asked, ...this.cache.keys()]);
    return [...all].filter((file) => !scanned.has(file));
  }

  read(file: string): Uint8Array | undefined {
    this.asked.add(file);
    try {
      return readBounded(path.resolve(this.root, file));
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  facts(file: string): FileFacts {
    const indexed = this.layout.indexed.get(file);
    if (indexed) return withTypeForms(file, indexed.facts);
    const cached = this.cache.get(file);
    if (cached?.isCurrent) return cached.facts;
    let bytes: Uint8Array;
    try {
      bytes = readBounded(path.resolve(this.root, file));
    } catch (error) {
      return noFacts(unreadableFile(file, error));
    }
    const contentHash = hash("sha1", bytes);
    const known = cached ?? this.earlier?.get(file);
    const facts = known?.hash === contentHash ? known.facts : factsOf(file, bytes);
    this.cache.set(file, { hash: contentHash, facts, isCurrent: true });
    return facts;
  }

  /** The declarations of installed packages. Each new layout looks at them afresh. */
  get packages(): PackageSources {
    const { modules } = this.layout;
    if (this.installed?.modules !== modules) {
      const last = this.installed?.read;
      const earlier = (file: string): HashedFacts | undefined =>
        last?.get(file) ?? this.earlier?.get(file);
      this.installed = new InstalledDeclarations(this.root, modules, earlier);
    }
    return this.installed;
  }

  /** The SHA-1 of the content that the file's present facts were read from. */
  hashOf(file: string): string | undefined {
    const cached = this.cache.get(file);
    return cached?.isCurrent ? cached.hash : undefined;
  }

  /** The facts that have been read, as data for another process. */
  entries(): [string, HashedFacts][] {
    const all = [...this.cache, ...(this.installed?.read ?? [])];
    return all.map(([file, { hash, facts }]) => [file, { hash, facts }]);
  }

  private layOut(): void {
    this.layoutFor = readLayouts(this.root, this.reach);
    this.arrange();
  }

  private arrange(): void {
    this.layout = this.layoutFor(this.applicationDir, this.usingMappers);
    this.resolve = specifierResolver(this.root, this.layout);
  }
}
