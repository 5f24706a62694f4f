import fs from "node:fs";
import path from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { decodeText } from "./decode.js";
import type { Fault } from "./fault.js";
import { projectPath } from "./files.js";
import { startOf } from "./position.js";
import { jsonSyntaxError, readJson } from "./syntax/read-facts.js";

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

/** Reads the project's `tsconfig.json`. Of a broken one, as much applies as can be read. */
export function readTsconfig(root: string): Tsconfig {
  const file = path.join(root, "tsconfig.json");
  if (!fs.existsSync(file)) return none;
  const texts = new DecodedFiles((text) => text);
  const whole = parse(file, texts);
  const read = { files: [...texts.read.keys()], faults: texts.syntaxErrors(root) };
  if (!(whole instanceof Error)) return { ...whole, ...read };

  // A project whose packages are not installed still has its own paths and options.
  const own = parse(file, new DecodedFiles(withoutPackageBases));
  const isPartial = !(own instanceof Error);
  const fault = {
    code: "invalid-tsconfig",
    message: whole.message.replaceAll(root + path.sep, "").replace(/\.$/, ""),
    at: startOf("tsconfig.json"),
    advice: isPartial
      ? "What it extends from packages is left out. Are they installed?"
      : "Until it is mended, its paths and compiler options do not apply.",
  };
  return {
    ...(isPartial ? own : none),
    ...read,
    faults: read.faults.length > 0 ? read.faults : [fault],
  };
}

function parse(
  file: string,
  texts: DecodedFiles,
): Pick<Tsconfig, "compilerOptions" | "mapSpecifier"> | Error {
  try {
    const config = parseTsconfig(file, texts);
    const mapSpecifier = createPathsMatcher({ path: file, config }) ?? none.mapSpecifier;
    return { compilerOptions: { ...config.compilerOptions }, mapSpecifier };
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

function withoutPackageBases(text: string): string {
  const config = readJson(text);
  const bases = [config.extends].flat().filter((base) => String(base).startsWith("."));
  return JSON.stringify({ ...config, extends: bases });
}

/**
 * get-tsconfig reads through the cache that it is given. This one decodes each file our way, and
 * remembers it, since the library passes over syntax errors and does not say what it extended.
 */
class DecodedFiles extends Map<string, string> {
  readonly read = new Map<string, string>();

  constructor(private readonly rewrite: (text: string) => string) {
    super();
  }

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (file === undefined || !fs.existsSync(file)) return super.get(key);
    const text = decodeText(fs.readFileSync(file));
    this.read.set(file, text);
    return this.rewrite(text);
  }

  syntaxErrors(root: string): Fault[] {
    return [...this.read].flatMap(
      ([file, text]) => jsonSyntaxError(projectPath(root, file), text) ?? [],
    );
  }
}
