import path from "node:path";
import type { Position } from "../position.js";
import type { CompiledCode } from "../stored/index-data.js";

/** A package or a TypeScript project of its own, with its own source root. Plain data. */
export interface Module {
  /** Its npm name, else that of its folder. */
  readonly name: string;
  /** Relative to the project's folder: empty for that folder, and with `..` outside it. */
  readonly dir: string;
  /** Relative to the project's folder too. */
  readonly sourceRoot: string;
  /** What the names of its packages start with. Empty in the application's own module. */
  readonly basePackage: string;
  /** The base package that it has as a dependency of another module. */
  readonly exportedPackage: string;
  /** No scan reaches a module that the application does not depend on. */
  readonly role: "application" | "dependency" | "unrelated";
  /** The modules that it depends on directly. */
  readonly needs: readonly Need[];
  /** Where it lists its dependencies, or would. */
  readonly needsAt: Position;
  /** As listed under `beanscope.autoConfiguration` in its package.json. */
  readonly autoConfiguration: readonly { readonly text: string; readonly at: Position }[];
  /** From its tsconfig, with `extends` merged in and `paths` absolute. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** Its `.d.ts` files, as the project spells them. Absent where it has none. */
  readonly declarationFiles?: readonly string[];
  /** Absent where it has no package.json. */
  readonly entryPoints?: EntryPoints;
  /** Present for an installed package that is read from its index, and run from its JavaScript. */
  readonly library?: { readonly digest: string; readonly compiled: CompiledCode };
}

interface Need {
  readonly dir: string;
  readonly isForDevelopment: boolean;
  /** What imports call that module, where it is not its own name. */
  readonly alias?: string;
}

/** The fields of a package.json that say what imports of and in the package mean. */
export interface EntryPoints {
  readonly name?: string;
  readonly exports?: unknown;
  readonly imports?: unknown;
  /** `source`, `types`, `module` and `main`, as far as they are there. */
  readonly mains: readonly string[];
}

export type Modules = readonly [application: Module, ...others: Module[]];

type Placed = Pick<Module, "dir">;

const byFolder = new WeakMap<readonly Placed[], Map<string, number>>();

/** The innermost module whose folder is or holds this folder, if there is one. */
export function moduleHolding<M extends Placed>(
  modules: readonly M[],
  folder: string,
): M | undefined {
  const known = byFolder.get(modules) ?? new Map(modules.map(({ dir }, place) => [dir, place]));
  byFolder.set(modules, known);
  const placeOf = (inner: string): number => {
    const isTop = inner === "" || inner === ".." || inner.endsWith("/..");
    const place = known.get(inner) ?? (isTop ? -1 : placeOf(folderOf(inner)));
    known.set(inner, place);
    return place;
  };
  return modules[placeOf(folder)];
}

/** A file outside every module counts as the application's. */
export function moduleOf<M extends Placed>(modules: readonly [M, ...M[]], file: string): M {
  return (modules.length > 1 && moduleHolding(modules, folderOf(file))) || modules[0];
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf("/")));
}

/** The rest of `file` if it is `folder` or lies below it. Both are the project's paths. */
export function pathBelow(folder: string, file: string): string | undefined {
  const isBelow = folder === "" || `${file}/`.startsWith(`${folder}/`);
  const rest = folder === "" ? file : file.slice(folder.length + 1);
  return isBelow && !/^\.\.(\/|$)/.test(rest) ? rest : undefined;
}

export function manifestOf({ dir }: Pick<Module, "dir">): string {
  return path.posix.join(dir, "package.json");
}

/** `@mall/common` gives `mall.common`. */
export function packageNamedAfter(npmName: string): string {
  return npmName.replace(/^@/, "").split(/[./]/).filter(Boolean).join(".");
}
