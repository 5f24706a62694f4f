import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../decode.js";

/** Tells which files Node takes for ES modules: by their ending, else by the nearest package.json. */
export class PackageTypes {
  private readonly folders = new Map<string, boolean>();

  isEsModule(file: string): boolean {
    if (/\.m[jt]s$/.test(file)) return true;
    return /\.[jt]sx?$/.test(file) && this.holdsEsModules(path.dirname(file));
  }

  private holdsEsModules(folder: string): boolean {
    const answer = this.folders.get(folder) ?? this.lookUp(folder);
    this.folders.set(folder, answer);
    return answer;
  }

  private lookUp(folder: string): boolean {
    if (path.basename(folder) === "node_modules") return false;
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest)) return typeIn(manifest) === "module";
    const parent = path.dirname(folder);
    return parent !== folder && this.holdsEsModules(parent);
  }
}

function typeIn(manifest: string): unknown {
  try {
    return (JSON.parse(decodeText(fs.readFileSync(manifest))) as { type?: unknown }).type;
  } catch {
    // A half-typed package.json need not stop code that imports no package.
    return undefined;
  }
}
