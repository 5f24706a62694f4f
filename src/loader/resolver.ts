import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { projectPath } from "../source/files.js";
import type { ImportKind } from "../source/modules/conditions.js";
import { MAPPERS } from "../source/modules/installed.js";
import { PackageTypes } from "../source/modules/package-type.js";
import { pathsMatcher } from "../source/path-aliases.js";
import type { CompiledFile } from "../source/stored/compiled-file.js";
import { codeOf, LoadError, type Place } from "./load-error.js";
import { locateFile, locatePackage, SUFFIXES } from "./locate.js";
import type { LoaderSetup } from "./setup.js";

/** What a specifier names. The `id` of a file is its absolute path. */
export interface Target {
  /** `source` and `json` files are evaluated afresh by each loader, `native` ones once by Node. */
  readonly kind: "source" | "json" | "native" | "provided";
  readonly id: string;
}

export type Resolution = Target | { readonly kind: "missing"; readonly cause?: unknown };

export class Resolver {
  readonly types = new PackageTypes();
  private readonly packages = new Map<string, Resolution>();

  constructor(
    private readonly setup: LoaderSetup,
    private readonly provided: Readonly<Record<string, object>>,
  ) {}

  /** Relative to the project's folder, with forward slashes. */
  relative(file: string): string {
    return projectPath(this.setup.root, file);
  }

  conditionsOf(file: string): ImportKind {
    return this.types.isEsModule(file) ? "import" : "require";
  }

  /** What is evaluated for a file of the project. Nothing if a library lacks its JavaScript. */
  codeFor(file: string): CompiledFile | undefined {
    const { root, libraries } = this.setup;
    if (!libraries?.isIndexed(file)) return { absolute: path.resolve(root, file) };
    return libraries.locate(
      file,
      this.conditionsOf(path.resolve(root, libraries.application, "x.ts")),
    );
  }

  resolve(written: string, from: string, conditions = this.conditionsOf(from)): Resolution {
    const found = this.find(written, from, conditions);
    if (found.kind === "source" || found.kind === "json") this.setup.onImport?.(found.id);
    if (found.kind === "missing" && written.startsWith(".")) {
      const base = path.resolve(path.dirname(from), written);
      for (const suffix of SUFFIXES) this.setup.onImport?.(base + suffix);
    }
    return found;
  }

  private find(written: string, from: string, conditions: ImportKind): Resolution {
    if (Object.hasOwn(this.provided, written)) return { kind: "provided", id: written };
    if (written.startsWith("node:")) {
      return isBuiltin(written) ? { kind: "native", id: written } : { kind: "missing" };
    }
    const specifier = written.startsWith("file:") ? fileURLToPath(written) : written;
    const own = this.setup.resolve(specifier, this.relative(from));
    // Like beanscope itself, they need not be installed.
    const mappers = written === MAPPERS && own !== undefined ? this.codeFor(own) : undefined;
    if (mappers) return { kind: "source", id: mappers.absolute };
    if (own === undefined || this.setup.libraries?.isIndexed(own))
      return this.resolveOther(specifier, from, conditions);
    // A declaration file usually stands beside the JavaScript that is meant.
    const other = isDeclaration(own) ? this.resolveOther(specifier, from, conditions) : undefined;
    if (other && other.kind !== "missing") return other;
    return this.codeTarget(path.resolve(this.setup.root, own));
  }

  /** For a file of the project, or of a library with an index. */
  codeTarget(file: string): Target {
    return { kind: this.setup.leftToNode?.has(file) ? "native" : "source", id: file };
  }

  notFound(specifier: string, from: string, cause: unknown, place?: Place): LoadError {
    const isExplained = cause instanceof Error && !/MODULE_NOT_FOUND/.test(String(codeOf(cause)));
    const reason = isExplained ? `: ${cause.message}` : "";
    const message = `Cannot find "${specifier}", which ${this.relative(from)} imports${reason}`;
    return new LoadError("ERR_MODULE_NOT_FOUND", message, place);
  }

  private resolveOther(specifier: string, from: string, conditions: ImportKind): Resolution {
    if (isBuiltin(specifier)) return { kind: "native", id: specifier };
    if (!/^\.\.?(\/|$)/.test(specifier) && !path.isAbsolute(specifier)) {
      return this.resolveName(specifier, from, conditions);
    }
    const beside = (importer: string): string | undefined => {
      const base = path.resolve(path.dirname(importer), specifier);
      // The second try is for TypeScript outside the project, which `setup` may not know.
      return locateFile(base) ?? locateFile(base.replace(/\.([cm]?)js$/, ".$1ts"));
    };
    // The importer may have been reached through a link.
    const file = beside(from) ?? beside(locateFile(from) ?? from);
    return file ? this.targetOf(file, true) : this.resolvePackage(specifier, from, conditions);
  }

  private resolveName(specifier: string, from: string, conditions: ImportKind): Resolution {
    const key = `${conditions}\0${path.dirname(from)}\0${specifier}`;
    const known = this.packages.get(key);
    if (known) return known;
    // These are the aliases of files that are not TypeScript.
    const file = pathsMatcher(this.setup.compilerOptionsOf(from))(specifier)
      .map(locateFile)
      .find(Boolean);
    const found = file
      ? this.targetOf(file, true)
      : this.resolvePackage(specifier, from, conditions);
    if (found.kind !== "missing") this.packages.set(key, found);
    return found;
  }

  private resolvePackage(specifier: string, from: string, conditions: ImportKind): Resolution {
    const found = locatePackage(specifier, from, conditions);
    if ("error" in found) {
      // A library that is linked from elsewhere finds its peers among the application's packages.
      const { root, libraries } = this.setup;
      return libraries?.holds(from)
        ? this.resolvePackage(
            specifier,
            path.resolve(root, libraries.application, "x.ts"),
            conditions,
          )
        : { kind: "missing", cause: found.error };
    }
    return this.targetOf(found.file, !this.relative(found.file).startsWith("../"));
  }

  private targetOf(file: string, isOwn: boolean): Target {
    // Node cannot load TypeScript, such as that of a linked workspace package.
    if (/\.([cm]?ts|[jt]sx)$/.test(file)) return { kind: "source", id: file };
    if (/\.[cm]?js$/.test(file) && this.setup.libraries?.holds(file))
      return { kind: "source", id: file };
    const isInstalled = this.relative(file).split("/").includes("node_modules");
    if (isOwn && !isInstalled && /\.[cm]?js$/.test(file)) return { kind: "source", id: file };
    if (isOwn && !isInstalled && file.endsWith(".json")) return { kind: "json", id: file };
    return { kind: "native", id: file };
  }
}

export function isDeclaration(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}
