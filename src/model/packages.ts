import { folderOf, moduleHolding, type Modules, pathBelow } from "../source/modules/module.js";
import { isPackageFile, packageNameOf } from "../source/packages/package-file.js";
import type { DeclaredSymbol, ExternalSymbol } from "./linker.js";
import { type NamedType, simpleNameOf } from "./type.js";

/** The module's base package and the folders below its source root. The default package is empty. */
export function packageOf(file: string, modules: Modules): string {
  return packageOfFolder(folderOf(file), modules);
}

export function packageOfFolder(folder: string, modules: Modules): string {
  const { sourceRoot, dir, basePackage } = moduleHolding(modules, folder) ?? modules[0];
  const below = pathBelow(sourceRoot, folder) ?? pathBelow(dir, folder) ?? folder;
  return dotted(basePackage, below.replaceAll("/", "."));
}

export function showPackage(name: string): string {
  return name === "" ? "the default package" : name;
}

export function declaredType(symbol: DeclaredSymbol, modules: Modules): NamedType {
  const { file, dottedName } = symbol;
  const name = isPackageFile(file)
    ? dotted(packageNameOf(file), simpleNameOf(symbol))
    : dotted(packageOf(file, modules), dottedName.replace(/@.*/, ""));
  return { kind: "named", id: symbol.id, name, args: [] };
}

export function externalType({ specifier, path }: ExternalSymbol): NamedType {
  const name = path.join(".");
  return { kind: "named", id: `${specifier}#${name}`, name: dotted(specifier, name), args: [] };
}

export function dotted(first: string, second: string): string {
  return first && second ? `${first}.${second}` : first || second;
}
