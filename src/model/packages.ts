import type { DeclaredSymbol, ExternalSymbol } from "./linker.js";
import type { NamedType } from "./type.js";

/** The folders of a file below the source root, joined by dots. The default package is empty. */
export function packageOf(file: string, sourceRoot: string): string {
  return packageOfFolder(file.slice(0, Math.max(0, file.lastIndexOf("/"))), sourceRoot);
}

export function packageOfFolder(folder: string, sourceRoot: string): string {
  const isBelowRoot = sourceRoot !== "" && `${folder}/`.startsWith(`${sourceRoot}/`);
  return (isBelowRoot ? folder.slice(sourceRoot.length + 1) : folder).replaceAll("/", ".");
}

export function showPackage(name: string): string {
  return name === "" ? "the default package" : name;
}

/** The id and the qualified name of what a symbol declares. */
export function typeNamedBy(
  symbol: DeclaredSymbol | ExternalSymbol,
  sourceRoot: string,
): NamedType {
  const [id, prefix, name] =
    symbol.kind === "declared"
      ? [symbol.id, packageOf(symbol.file, sourceRoot), symbol.dottedName.replace(/@.*/, "")]
      : [`${symbol.specifier}#${symbol.path.join(".")}`, symbol.specifier, symbol.path.join(".")];
  return { kind: "named", id, name: prefix === "" ? name : `${prefix}.${name}`, args: [] };
}
