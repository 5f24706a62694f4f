import path from "node:path";
import typescript from "typescript";
import { diffText, fixText } from "../../src/fix/fix-text.js";
import { findFixes, type Fix } from "../../src/fix/fixes.js";
import { decodeText } from "../../src/source/decode.js";
import { repository } from "../support/command.js";
import { planned } from "../support/plan.js";
import type { Files } from "../support/project.js";

type Options = NonNullable<Parameters<typeof planned>[1]>;

export async function contextOf(files: Files, options: Options = {}) {
  const result = await planned(files, options);
  const host = { code: options.exec === false ? undefined : result.loader };
  return { ...result, options, host };
}

/** The fixes for the first problem or, with `why`, for the class of that simple name. */
export async function fixesOf(files: Files, options: Options & { why?: string } = {}) {
  const context = await contextOf(files, options);
  const { classes, problems } = context.plan;
  const target = options.why
    ? { classId: classes.find(({ simpleName }) => simpleName === options.why)!.id }
    : { problem: problems[0]! };
  const fixes = await findFixes(context, target);
  const safe = fixes.filter(({ doubt }) => doubt === undefined).map(({ title }) => title);
  return {
    ...context,
    fixes,
    safe,
    titles: fixes.map(({ title }) => title),
    best: brief(fixes[0]),
  };
}

/** The sentence, and the lines that change. */
export function brief(fix: Fix | undefined) {
  if (!fix) return "no fix";
  const lines = diffText(fix).split("\n");
  return [
    fixText(fix).replace(/^ {2}/gm, ""),
    ...lines.filter((line) => /^[-+](?![-+])/.test(line)),
  ].join("\n");
}

export function withFix(files: Files, { edits }: Fix): Files {
  return { ...files, ...Object.fromEntries(edits.map(({ file, after }) => [file, after])) };
}

export const strictOptions = {
  target: "es2023",
  lib: ["es2023", "esnext.disposable"],
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
  strict: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
  paths: { beanscope: [path.join(repository, "dist/types/index.d.ts")] },
};

/** What tsc says of several projects, by name. They make one program, which is far quicker. */
export function compilerErrors(projects: ReadonlyMap<string, Files>, extraOptions: object = {}) {
  const texts = new Map<string, string>(
    [...projects].flatMap(([name, files]) =>
      Object.entries(files)
        .filter(([file]) => file.endsWith(".ts"))
        .map(
          ([file, content]) =>
            [`/cases/${name}/${file}`, decodeText(Buffer.from(content))] as const,
        ),
    ),
  );
  const { options } = typescript.convertCompilerOptionsFromJson(
    { ...strictOptions, ...extraOptions },
    "/",
  );
  const host = typescript.createCompilerHost(options);
  host.directoryExists = undefined;
  host.fileExists = (file) => texts.has(file) || typescript.sys.fileExists(file);
  host.readFile = (file) => texts.get(file) ?? typescript.sys.readFile(file);
  return typescript
    .getPreEmitDiagnostics(typescript.createProgram([...texts.keys()], options, host))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${typescript.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}
