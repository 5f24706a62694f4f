import path from "node:path";
import { Project, ts } from "ts-morph";
import { decodeText } from "../decode.js";
import { isFile, projectPath } from "../files.js";
import { readBounded } from "../read-file.js";

type Options = Readonly<Record<string, unknown>>;

/** By a layout's options. Most of a check goes into parsing packages, which the next one is spared. */
const projects = new WeakMap<Options, Project>();

/**
 * The compiler's view of `files`, with `contents` in place of what is on disk. It takes a second
 * or more, so it is for the rare edit that syntax alone cannot vouch for.
 */
export function programOf(
  root: string,
  compilerOptions: Options,
  contents: ReadonlyMap<string, Uint8Array>,
  files: readonly string[],
): ts.Program {
  const known = projects.get(compilerOptions);
  const project = known ?? newProject(root, compilerOptions);
  projects.set(compilerOptions, project);
  const seen = (known?.getProgram().compilerObject.getSourceFiles() ?? [])
    .map(({ fileName }) => projectPath(root, fileName))
    .filter((file) => !file.includes("node_modules/"));
  for (const file of new Set([...seen, ...contents.keys(), ...files])) {
    const absolute = path.join(root, file);
    const text = decodeText(
      contents.get(file) ?? (isFile(absolute) ? readBounded(absolute) : new Uint8Array()),
    );
    if (project.getSourceFile(absolute)?.getFullText() !== text)
      project.createSourceFile(absolute, text, { overwrite: true });
  }
  return project.getProgram().compilerObject;
}

function newProject(root: string, compilerOptions: Options): Project {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const defaults = {
    target: ts.ScriptTarget.ES2022,
    pathsBasePath: root,
    // Packages of types are looked for from here, and not from the working directory.
    configFilePath: path.join(root, "tsconfig.json"),
    types: ["node"],
  };
  return new Project({ compilerOptions: { ...defaults, ...options } });
}

/** The compiler's errors in `files`. */
export function typeErrors(...view: Parameters<typeof programOf>): string[] {
  const [root, , , files] = view;
  const program = programOf(...view);
  return files.flatMap((file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path.join(root, file)))
      .map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`)
      // A project may be explored before its packages are installed.
      .filter((message) => !message.includes("Cannot find module 'beanscope'")),
  );
}
