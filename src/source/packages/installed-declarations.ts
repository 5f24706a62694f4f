import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../decode.js";
import type { FileFacts } from "../facts.js";
import { isFolder, projectPath } from "../files.js";
import type { Modules } from "../modules/module.js";
import type { HashedFacts } from "../project.js";
import { readBounded, unreadableFile } from "../read-file.js";
import { readPackageFacts } from "../syntax/package-facts.js";
import { noFacts } from "../syntax/read-facts.js";
import { findDeclarations } from "./find-declarations.js";
import { packageFileAt, PACKAGES, type PackageSources, pathOfPackageFile } from "./package-file.js";

/** Reads from `node_modules`, a file when it is first asked for. It serves one layout. */
export class InstalledDeclarations implements PackageSources {
  readonly read = new Map<string, HashedFacts>();
  private readonly found = new Map<string, string | undefined>();

  /** `earlier` gives facts that may be outdated. */
  constructor(
    private readonly root: string,
    readonly modules: Modules,
    private readonly earlier: (file: string) => HashedFacts | undefined,
  ) {}

  resolve(specifier: string, from: string): string | undefined {
    const key = `${from}\0${specifier}`;
    if (!this.found.has(key)) this.found.set(key, this.find(specifier, from));
    return this.found.get(key);
  }

  facts(file: string): FileFacts {
    const known = this.read.get(file) ?? this.load(file);
    this.read.set(file, known);
    return known.facts;
  }

  /** The project gets a package from the first of its modules that has it. */
  private find(specifier: string, from: string): string | undefined {
    const folders =
      from === PACKAGES
        ? this.modules.map(({ dir }) => path.resolve(this.root, dir)).filter(isFolder)
        : [path.dirname(this.pathOf(from))];
    for (const folder of folders) {
      const found = findDeclarations(specifier, folder);
      if (found) return packageFileAt(projectPath(this.root, fs.realpathSync(found)));
    }
    return undefined;
  }

  private load(file: string): HashedFacts {
    let bytes: Uint8Array;
    try {
      bytes = readBounded(this.pathOf(file));
    } catch (error) {
      return { hash: "", facts: noFacts(unreadableFile(file, error)) };
    }
    const contentHash = hash("sha1", bytes);
    const known = this.earlier(file);
    if (known?.hash === contentHash) return known;
    return { hash: contentHash, facts: readPackageFacts(file, decodeText(bytes)) };
  }

  private pathOf(file: string): string {
    return path.resolve(this.root, pathOfPackageFile(file));
  }
}
