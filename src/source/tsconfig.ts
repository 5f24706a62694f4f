import fs from "node:fs";
import path from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import type { Fault } from "./fault.js";
import { isFile, projectPath } from "./files.js";
import type { SettingsFiles } from "./modules/settings-files.js";
import { startOf } from "./position.js";
import { jsonSyntaxError, readJson } from "./syntax/read-facts.js";

export interface Tsconfig {
  /** With `extends` merged in, and with `paths` and `baseUrl` absolute. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** The other folders whose projects it refers to, absolute. */
  readonly references: readonly string[];
  /** The patterns of `include` and the paths of `files`, absolute. */
  readonly include: readonly string[];
}

/** Here the references are tsconfig files. */
const none: Tsconfig = { compilerOptions: {}, references: [], include: [] };

/** Reads the `tsconfig.json` in a module's folder. Of a broken one, as much applies as can be read. */
export function readTsconfig(
  settings: SettingsFiles,
  dir: string,
  name = "tsconfig.json",
): Tsconfig {
  const main = readFile(settings, path.join(dir, name));
  // Vite and Nx keep the options for the sources in a second file, which the first refers to.
  const parts = main.references
    .filter((file) => path.dirname(file) === dir && !/\.(spec|test|e2e|node)\.json$/.test(file))
    .map((file) => readFile(settings, file));
  const referred = [main, ...parts].flatMap(({ references }) => references.filter(isFile));
  return {
    compilerOptions: { ...parts[0]?.compilerOptions, ...main.compilerOptions },
    references: referred
      .map((file) => fs.realpathSync(path.dirname(file)))
      .filter((each) => each !== dir),
    include: [main, ...parts].flatMap(({ include }) => include),
  };
}

function readFile(settings: SettingsFiles, file: string): Tsconfig {
  const { root, faults } = settings;
  const at = startOf(settings.note(file));
  if (!isFile(file)) return none;
  const texts = new DecodedFiles(settings, (text) => text);
  const whole = parse(file, texts);
  const syntaxErrors = texts.syntaxErrors(root);
  faults.push(...syntaxErrors);
  if (!(whole instanceof Error)) return whole;

  // A base may be missing until something is installed or generated. The rest still applies.
  const withBases = (keeps: (base: string) => boolean): Tsconfig | Error =>
    parse(file, new DecodedFiles(settings, (text) => withBasesThat(keeps, text)));
  const local = withBases((base) => base.startsWith("."));
  const own = local instanceof Error ? withBases(() => false) : local;
  const isPartial = !(own instanceof Error);
  const message = whole.message.replaceAll(root + path.sep, "").replace(/\.$/, "");
  const advice = isPartial
    ? own === local
      ? "What it extends from packages is left out. Are they installed?"
      : "Only its own options apply. Is its base yet to be generated?"
    : "Until it is mended, its paths and compiler options do not apply.";
  if (syntaxErrors.length === 0) faults.push({ code: "invalid-tsconfig", message, at, advice });
  return isPartial ? own : none;
}

function parse(file: string, texts: DecodedFiles): Tsconfig | Error {
  const dir = path.dirname(file);
  try {
    const config = parseTsconfig(file, texts);
    const { paths, baseUrl } = config.compilerOptions ?? {};
    const match = createPathsMatcher({ path: file, config });
    const absolute = {
      paths: paths && Object.fromEntries(Object.keys(paths).map((each) => [each, match?.(each)])),
      baseUrl: baseUrl && path.resolve(dir, baseUrl),
    };
    const references = (config.references ?? []).map(({ path: written }) =>
      path.resolve(dir, written, written.endsWith(".json") ? "" : "tsconfig.json"),
    );
    const include = [config.include, config.files]
      .flat()
      .flatMap((each) => (typeof each === "string" ? path.resolve(dir, each) : []));
    return { compilerOptions: { ...config.compilerOptions, ...absolute }, references, include };
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

function withBasesThat(keeps: (base: string) => boolean, text: string): string {
  const config = readJson(text);
  const bases = [config.extends].flat().filter((base) => typeof base === "string" && keeps(base));
  return JSON.stringify({ ...config, extends: bases });
}

/**
 * get-tsconfig reads through the cache that it is given. This one decodes each file our way, and
 * remembers it, since the library passes over syntax errors and does not say what it extended.
 */
class DecodedFiles extends Map<string, string> {
  readonly read = new Map<string, string>();

  constructor(
    private readonly settings: SettingsFiles,
    private readonly rewrite: (text: string) => string,
  ) {
    super();
  }

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (file === undefined || !fs.existsSync(file)) return super.get(key);
    const text = this.settings.text(file) ?? "{}";
    this.read.set(file, text);
    // TypeScript takes the separators of Windows on every system.
    return this.rewrite(text.replaceAll("\\\\", "/"));
  }

  syntaxErrors(root: string): Fault[] {
    return [...this.read].flatMap(
      ([file, text]) => jsonSyntaxError(projectPath(root, file), text) ?? [],
    );
  }
}
