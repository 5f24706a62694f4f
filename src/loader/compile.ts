import { createRequire } from "node:module";
import type * as Esbuild from "esbuild";
import { emit } from "../source/emit/emit.js";
import type { Excerpts } from "../source/emit/excerpts.js";
import type { CompiledModule, ModuleSource } from "./compiled-module.js";
import { LoadError, syntaxError } from "./load-error.js";
import { assemble, BODY_MARKER, IMPORT_META, USER_REQUIRE, withMarker } from "./module-code.js";
import { unwrapBody, wrapBody } from "./top-level-await.js";

const COMMON: Esbuild.TransformOptions = {
  format: "cjs",
  platform: "neutral",
  target: `node${process.versions.node}`,
  supported: { "dynamic-import": false },
  charset: "utf8",
  legalComments: "none",
  sourcemap: "external",
  sourcesContent: false,
  logLevel: "silent",
};

/** esbuild hoists the imports of an ES module only when it shakes the tree. */
const AS_ES_MODULE: Esbuild.TransformOptions = {
  format: "esm",
  supported: {},
  treeShaking: true,
  ignoreAnnotations: true,
};

let library: typeof Esbuild | undefined;

/** Loaded late: a process that is handed a full cache never needs it. */
function esbuild(): typeof Esbuild {
  return (library ??= createRequire(import.meta.url)("esbuild") as typeof Esbuild);
}

/** Starts esbuild's process ahead of need. If that fails, the first real use will say so. */
export function startCompiler(): void {
  compile({ path: "empty.ts", text: "", hash: "", compilerOptions: {} }).catch(() => undefined);
}

/** What esbuild is given, and the source map that leads from there to the file, if they differ. */
interface Input {
  readonly text: string;
  readonly maps: readonly string[];
  readonly options: Esbuild.TransformOptions;
}

/** esbuild goes over the file as it is written in any case, since tsc emits despite syntax errors. */
export async function compile(source: ModuleSource): Promise<CompiledModule> {
  try {
    const plain = await compileInput(source, asWritten(source));
    return source.excerpts ? await compileInput(source, asEmitted(source, source.excerpts)) : plain;
  } catch (error) {
    throw explained(error, source);
  }
}

/** For `require`, which can wait neither for esbuild nor for a top-level await. */
export function compileSync(source: ModuleSource): CompiledModule {
  const compileNow = ({ text, maps, options }: Input): CompiledModule => {
    const { code, map } = esbuild().transformSync(text, options);
    return assemble(source, { code, maps: [map, ...maps], hasTopLevelAwait: false });
  };
  try {
    const plain = compileNow(asWritten(source));
    return source.excerpts ? compileNow(asEmitted(source, source.excerpts)) : plain;
  } catch (error) {
    const awaits = messagesOf(error).some(isAboutTopLevelAwait);
    throw awaits ? cannotRequire(source.path) : explained(error, source);
  }
}

export function cannotRequire(path: string): LoadError {
  const message = `require() cannot wait for the top-level await that ${path} needs. Use import.`;
  return new LoadError("ERR_REQUIRE_ASYNC_MODULE", message);
}

async function compileInput(source: ModuleSource, input: Input): Promise<CompiledModule> {
  try {
    const { code, map } = await esbuild().transform(input.text, input.options);
    return assemble(source, { code, maps: [map, ...input.maps], hasTopLevelAwait: false });
  } catch (error) {
    if (!messagesOf(error).some(isAboutTopLevelAwait)) throw error;
  }
  const first = await esbuild().transform(input.text, { ...input.options, ...AS_ES_MODULE });
  const second = await esbuild().transform(wrapBody(first.code), COMMON);
  const maps = [second.map, first.map, ...input.maps];
  return assemble(source, { code: unwrapBody(second.code), maps, hasTopLevelAwait: true });
}

function asWritten(source: ModuleSource): Input {
  return { text: withMarker(source.text), maps: [], options: optionsFor(source) };
}

function asEmitted(source: ModuleSource, excerpts: Excerpts): Input {
  const { path, text, compilerOptions } = source;
  const { code, map } = emit(path, withMarker(text), compilerOptions, excerpts);
  const loader = path.endsWith("x") ? "jsx" : "js";
  return { text: code, maps: [map], options: { ...optionsFor(source), loader } };
}

function optionsFor({ path, compilerOptions }: ModuleSource): Esbuild.TransformOptions {
  return {
    ...COMMON,
    loader: loaderFor(path),
    keepNames: true,
    define: { "import.meta": IMPORT_META, require: USER_REQUIRE },
    tsconfigRaw: JSON.stringify({ compilerOptions }),
  };
}

function loaderFor(path: string): Esbuild.Loader {
  if (path.endsWith(".tsx")) return "tsx";
  if (path.endsWith(".jsx")) return "jsx";
  return path.endsWith("ts") ? "ts" : "js";
}

function messagesOf(error: unknown): Esbuild.Message[] {
  return (error as Partial<Esbuild.TransformFailure>).errors ?? [];
}

function isAboutTopLevelAwait(message: Esbuild.Message): boolean {
  return message.text.startsWith("Top-level await");
}

function explained(error: unknown, { path }: ModuleSource): unknown {
  const [first] = messagesOf(error);
  if (!first?.location) return error;
  const { line, column, length, lineText } = first.location;
  // esbuild counts bytes.
  const bytes = Buffer.from(lineText);
  const before = bytes.toString("utf8", 0, column).length - (line === 1 ? BODY_MARKER.length : 0);
  const token = bytes.toString("utf8", column, column + length);
  return syntaxError(first.text, { path, line, column: before + 1, length: token.length || 1 });
}
