// TypeScript's own emitter, in a program of one file and of excerpts from the others.
import { createRequire } from "node:module";
import type * as Morph from "ts-morph";
import type { Excerpts } from "./excerpts.js";

type Compiler = typeof Morph.ts;

/** An unknown global, such as `Map`, is looked up at run time, which gives the same metadata. */
const libraries = ["es5", "es2015.promise", "es2015.symbol"].map(
  (name) => `/node_modules/typescript/lib/lib.${name}.d.ts`,
);

let loaded: { compiler: Compiler; library: Map<string, Morph.ts.SourceFile> } | undefined;

/** Loaded late, and past the cut-down parser that the name "ts-morph" stands for in our build. */
function load(): NonNullable<typeof loaded> {
  const { Project, ts: compiler } = createRequire(import.meta.url)("ts-morph") as typeof Morph;
  const files = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const parse = (file: string): Morph.ts.SourceFile =>
    compiler.createSourceFile(file, files.readFile(file) ?? "", compiler.ScriptTarget.ESNext);
  return { compiler, library: new Map(libraries.map((file) => [file, parse(file)])) };
}

export interface Emitted {
  readonly code: string;
  readonly map: string;
  /** The code is then only a guess. */
  readonly hasSyntaxError: boolean;
}

/** Takes the types out, and leaves imports and JSX as they are. ES2022 has no standard decorators. */
export function emit(
  file: string,
  text: string,
  options: Readonly<Record<string, unknown>>,
  { texts, links, hasDeclaredEnum }: Excerpts = { texts: [], links: [], hasDeclaredEnum: false },
  level: "ESNext" | "ES2022" = "ESNext",
): Emitted {
  const { compiler, library } = (loaded ??= load());
  const own = new Map([...texts, [file, text]]);
  const targets = new Map(links.map(([from, specifier, to]) => [`${from}\0${specifier}`, to]));
  const emitted = { code: "", map: "" };
  const host: Morph.ts.CompilerHost = {
    getSourceFile: (name, version) =>
      library.get(name) ?? compiler.createSourceFile(name, own.get(name) ?? "", version),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map((literal) => {
        const resolvedFileName = targets.get(`${from}\0${literal.text}`);
        const extension = compiler.Extension.Ts;
        return { resolvedModule: resolvedFileName ? { resolvedFileName, extension } : undefined };
      }),
    writeFile(name, content) {
      if (name.endsWith(".map")) emitted.map = content;
      else emitted.code = content.replace(/\/\/# sourceMappingURL=.*$/, "");
    },
    fileExists: (name) => own.has(name),
    readFile: (name) => own.get(name),
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  const roots = [...libraries, ...own.keys()];
  const whole = {
    ...optionsFor(compiler, options),
    target: compiler.ScriptTarget[level],
    // Otherwise tsc works out the type of every `a.b`, to see whether it is an enum's member.
    isolatedModules: !hasDeclaredEnum,
  };
  const program = compiler.createProgram(roots, whole, host);
  const source = program.getSourceFile(file);
  program.emit(source);
  return { ...emitted, hasSyntaxError: program.getSyntacticDiagnostics(source).length > 0 };
}

function optionsFor(
  compiler: Compiler,
  written: Readonly<Record<string, unknown>>,
): Morph.ts.CompilerOptions {
  const { options } = compiler.convertCompilerOptionsFromJson(written, "/");
  const { target = compiler.ScriptTarget.ESNext } = options;
  return {
    ...options,
    useDefineForClassFields:
      options.useDefineForClassFields ?? target >= compiler.ScriptTarget.ES2022,
    module: compiler.ModuleKind.Preserve,
    jsx: compiler.JsxEmit.Preserve,
    // Files that esbuild transforms read an enum's members at run time.
    preserveConstEnums: true,
    sourceMap: true,
    noCheck: true,
    noLib: true,
    noResolve: true,
    types: [],
  };
}
