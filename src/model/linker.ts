import path from "node:path";
import type { ClassFacts, Declaration, FileFacts, ImportedName } from "../source/facts.js";
import type { Layout } from "../source/layout.js";
import { limits } from "../source/limits.js";
import { isPackageFile, type PackageSources } from "../source/packages/package-file.js";
import type { Position } from "../source/position.js";
import { isRelative } from "../source/specifiers.js";
import { isBuiltInName, PACKAGE } from "./built-ins.js";
import { Barrels } from "./barrels.js";
import { Derivations, type Derived } from "./derivations.js";
import type { ExportRef } from "./project-code.js";

/** What the model needs of a project. */
export interface Sources {
  readonly layout: Pick<Layout, "modules" | "files" | "skipped">;
  facts(file: string): FileFacts;
  resolve(specifier: string, from: string): string | undefined;
  /** Absent where packages are known only by their names. */
  readonly packages?: PackageSources;
  /** Whether a package is known to have a name, which decides among several behind `export *`. */
  isExportOf?(specifier: string, name: string): boolean;
}

/** Where a name is written. */
export interface NameScope {
  readonly file: string;
  readonly namespaces: readonly string[];
}

/** One name in one file. Several declarations may share it, such as a `const` and an interface. */
export interface DeclaredSymbol {
  readonly kind: "declared";
  readonly id: string;
  readonly file: string;
  readonly dottedName: string;
  readonly declarations: Declaration[];
}

/** A name from a package or, with an empty specifier, a global one. */
export interface ExternalSymbol {
  readonly kind: "external";
  readonly specifier: string;
  readonly path: readonly string[];
}

export type LinkedSymbol =
  DeclaredSymbol | ExternalSymbol | { readonly kind: "module"; readonly file: string };

/** `rest` is the part of a dotted name that names members of a value, as in `Options.port`. */
export interface LinkedName {
  readonly symbol: LinkedSymbol;
  readonly rest: readonly string[];
}

/** Of a file of the project, or of a package. */
export function factsIn(sources: Sources, file: string): FileFacts {
  return (isPackageFile(file) && sources.packages ? sources.packages : sources).facts(file);
}

/** Follows names through imports, exports and namespaces to what declares them. */
export class Linker {
  private readonly tables = new Map<string, Derived<ReadonlyMap<string, DeclaredSymbol>>>();
  private readonly exported = new Map<string, Derived<LinkedSymbol>>();
  private readonly barrels: Barrels;
  /** Those being followed, since they may name each other. */
  private readonly shorthands = new Set<DeclaredSymbol>();

  constructor(
    private readonly sources: Sources,
    readonly derivations = new Derivations((file) => factsIn(sources, file)),
  ) {
    this.barrels = new Barrels(derivations, (specifier, from) => this.fileOf(specifier, from));
  }

  resolve(
    [first = "*", ...others]: readonly string[],
    scope: NameScope,
    from?: string,
  ): LinkedName {
    let symbol =
      from === undefined
        ? this.lookUp(first, scope)
        : this.follow({ specifier: from, name: first }, scope.file, new Set());
    for (const [index, name] of others.entries()) {
      const member = this.memberOf(symbol, name);
      if (!member) return { symbol, rest: others.slice(index) };
      symbol = member;
    }
    return { symbol, rest: [] };
  }

  /** Whatever a result depends on in a declaration file has a name that passes through here. */
  note(name: string): void {
    this.sources.packages?.noteName?.(name);
  }

  symbolsOf(file: string): ReadonlyMap<string, DeclaredSymbol> {
    return this.derivations.recall(this.tables, file, () =>
      symbolsIn(file, this.derivations.facts(file)),
    );
  }

  localClassAt({ file, line, column }: Position): ClassFacts | undefined {
    return this.derivations
      .facts(file)
      .declarations.filter((each) => each.kind === "class")
      .find(({ at, isLocal }) => isLocal && at.line === line && at.column === column);
  }

  /** How to import the symbol from its own file, if that file exports it. */
  exportOf({ file, dottedName }: DeclaredSymbol): ExportRef | undefined {
    const [top = "", ...members] = dottedName.split(".");
    const isHidden = (_: string, index: number): boolean => {
      const member = this.symbolsOf(file).get([top, ...members.slice(0, index + 1)].join("."));
      return !member?.declarations.some(({ exported }) => exported);
    };
    const { exports, typeOnlyExports, assignsExports } = this.derivations.facts(file);
    const givesIt = (name: string): boolean =>
      exports.get(name) === top && !typeOnlyExports?.includes(name);
    const name = givesIt(top) ? top : [...exports.keys()].find(givesIt);
    if (name === undefined || members.some(isHidden)) return undefined;
    const holder = assignsExports && name !== "default" ? ["default"] : [];
    return { file, path: [...holder, name, ...members] };
  }

  private lookUp(name: string, { file, namespaces }: NameScope, seen?: Set<string>): LinkedSymbol {
    if (isPackageFile(file)) this.note(name);
    for (let depth = namespaces.length; depth >= 0; depth--) {
      const dottedName = depth === 0 ? name : [...namespaces.slice(0, depth), name].join(".");
      const symbol = this.symbolsOf(file).get(dottedName);
      if (symbol) return this.behindShorthand(symbol);
    }
    const imported = this.derivations.facts(file).imports.get(name);
    return imported ? this.follow(imported, file, seen ?? new Set()) : external("", name);
  }

  private behindShorthand(symbol: DeclaredSymbol): LinkedSymbol {
    const shorthand = declarationOf(symbol, "shorthand");
    if (!shorthand) return symbol;
    if (this.shorthands.has(symbol) || this.shorthands.size >= limits.sourceDepth) {
      this.derivations.dependsOnOrder = true;
      return symbol;
    }
    this.shorthands.add(symbol);
    const found = this.resolve(shorthand.path, scopeOf(shorthand));
    this.shorthands.delete(symbol);
    return found.rest.length === 0 ? found.symbol : symbol;
  }

  private memberOf(symbol: LinkedSymbol, name: string): LinkedSymbol | undefined {
    switch (symbol.kind) {
      case "module":
        return this.exportedBy(symbol.file, name, new Set());
      case "declared": {
        if (isPackageFile(symbol.file)) this.note(name);
        const member = this.symbolsOf(symbol.file).get(`${symbol.dottedName}.${name}`);
        return member && this.behindShorthand(member);
      }
      case "external":
        // `pg.Pool` through a default import is the `Pool` of a named one.
        return { ...symbol, path: [...symbol.path.filter((part) => part !== "default"), name] };
    }
  }

  private follow({ specifier, name }: ImportedName, from: string, seen: Set<string>): LinkedSymbol {
    const file = this.fileOf(specifier, from);
    if (file !== undefined) {
      if (name !== "*") return this.exportedBy(file, name, seen);
      const { assignsExports } = this.derivations.facts(file);
      return assignsExports ? this.exportedBy(file, "default", seen) : { kind: "module", file };
    }
    const origin = isRelative(specifier)
      ? `./${path.posix.join(path.posix.dirname(from), specifier)}`
      : packageNamedBy(specifier);
    return name === "*" ? external(origin) : external(origin, name);
  }

  private exportedBy(file: string, name: string, seen: Set<string>): LinkedSymbol {
    if (isPackageFile(file)) this.note(name);
    const key = `${file}#${name}`;
    return this.derivations.recall(this.exported, key, () => {
      const mayFollow = !seen.has(key) && seen.size < limits.sourceDepth;
      if (!mayFollow) this.derivations.dependsOnOrder = true;
      return (mayFollow && this.search(file, name, seen.add(key))) || external(`./${file}`, name);
    });
  }

  /** A package behind `export *` is taken to have the name only if no file of the project does. */
  private search(start: string, name: string, seen: Set<string>): LinkedSymbol | undefined {
    const file = this.barrels.fileWith(name, start);
    if (file !== undefined) {
      const target = this.derivations.facts(file).exports.get(name);
      if (typeof target === "string") return this.lookUp(target, { file, namespaces: [] }, seen);
      return target ? this.follow(target, file, seen) : this.assignedBy(file, name, seen);
    }
    const packages =
      name === "default" ? [] : this.barrels.packagesBehind(start).map(packageNamedBy);
    const isOurs = packages.includes(PACKAGE) && isBuiltInName(name);
    const known = isOurs ? PACKAGE : packages.find((each) => this.sources.isExportOf?.(each, name));
    const owner = known ?? packages.find((each) => each !== PACKAGE);
    return owner === undefined ? undefined : external(owner, name);
  }

  /** A name that is asked of `export = value`: a member of it, or all of an object literal. */
  private assignedBy(file: string, name: string, seen: Set<string>): LinkedSymbol | undefined {
    if (name === "default") return { kind: "module", file };
    const value = this.exportedBy(file, "default", seen);
    return value.kind === "module" && value.file === file ? undefined : this.memberOf(value, name);
  }

  private fileOf(specifier: string, from: string): string | undefined {
    if (packageNamedBy(specifier) === PACKAGE) return undefined;
    return (isPackageFile(from) ? this.sources.packages : this.sources)?.resolve(specifier, from);
  }
}

/** The annotations of beanscope/testing are those of beanscope. */
function packageNamedBy(specifier: string): string {
  return specifier === `${PACKAGE}/testing` ? PACKAGE : specifier.replace(/^node:/, "");
}

function symbolsIn(file: string, { declarations }: FileFacts): Map<string, DeclaredSymbol> {
  const table = new Map<string, DeclaredSymbol>();
  for (const declaration of declarations) {
    const dottedName = dottedNameOf(declaration);
    const id = `${file}#${dottedName}`;
    const known = table.get(dottedName);
    if (known) known.declarations.push(declaration);
    else
      table.set(dottedName, {
        kind: "declared",
        id,
        file,
        dottedName,
        declarations: [declaration],
      });
  }
  return table;
}

/** A local class gets its position as well, since no name can reach it. */
export function dottedNameOf(declaration: Declaration): string {
  const { name, namespaces, at } = declaration;
  if (declaration.kind === "class" && declaration.isLocal) return `${name}@${at.line}:${at.column}`;
  return namespaces.length === 0 ? name : [...namespaces, name].join(".");
}

export function declarationOf<Kind extends Declaration["kind"]>(
  symbol: DeclaredSymbol,
  kind: Kind,
): (Declaration & { kind: Kind }) | undefined {
  return symbol.declarations.find(
    (each): each is Declaration & { kind: Kind } => each.kind === kind,
  );
}

export function scopeOf(declaration: Declaration): NameScope {
  return { file: declaration.at.file, namespaces: declaration.namespaces };
}

function external(specifier: string, ...parts: string[]): ExternalSymbol {
  return { kind: "external", specifier, path: parts };
}
