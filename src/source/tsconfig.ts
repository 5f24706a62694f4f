import fs from "node:fs";
import path from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { decodeText } from "./decode.js";
import type { Fault } from "./fault.js";
import { projectPath } from "./files.js";
import { startOf } from "./position.js";
import { jsonSyntaxError } from "./syntax/read-facts.js";

export interface Tsconfig {
  /** With `extends` merged in. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** The absolute paths that `paths` and `baseUrl` offer for a bare specifier. */
  readonly mapSpecifier: (specifier: string) => string[];
  /** The absolute paths of the files that were read. */
  readonly files: readonly string[];
  readonly faults: readonly Fault[];
}

const none: Tsconfig = { compilerOptions: {}, mapSpecifier: () => [], files: [], faults: [] };

/** Reads the project's `tsconfig.json`. A broken one is a fault, and the defaults apply. */
export function readTsconfig(root: string): Tsconfig {
  const file = path.join(root, "tsconfig.json");
  if (!fs.existsSync(file)) return none;
  const texts = new DecodedFiles();
  try {
    const config = parseTsconfig(file, texts);
    return {
      compilerOptions: { ...config.compilerOptions },
      mapSpecifier: createPathsMatcher({ path: file, config }) ?? none.mapSpecifier,
      files: [...texts.read.keys()],
      faults: texts.syntaxErrors(root),
    };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const faults = texts.syntaxErrors(root);
    if (faults.length === 0) {
      const advice = "Until it is mended, paths and compiler options are not applied.";
      faults.push({ code: "invalid-tsconfig", message, at: startOf("tsconfig.json"), advice });
    }
    return { ...none, files: [...texts.read.keys()], faults };
  }
}

/**
 * get-tsconfig reads through the cache that it is given. This one decodes each file our way, and
 * remembers it, since the library passes over syntax errors and does not say what it extended.
 */
class DecodedFiles extends Map<string, string> {
  readonly read = new Map<string, string>();

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (file === undefined || !fs.existsSync(file)) return super.get(key);
    const text = decodeText(fs.readFileSync(file));
    this.read.set(file, text);
    return text;
  }

  syntaxErrors(root: string): Fault[] {
    return [...this.read].flatMap(
      ([file, text]) => jsonSyntaxError(projectPath(root, file), text) ?? [],
    );
  }
}
