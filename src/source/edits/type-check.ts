import path from "node:path";
import { Project, ts } from "ts-morph";
import { decodeText } from "../decode.js";

/**
 * The compiler's errors in `files`, with `contents` in place of what is on disk. It takes a second
 * or more, so it is for the rare edit that syntax alone cannot vouch for.
 */
export function typeErrors(
  root: string,
  compilerOptions: Readonly<Record<string, unknown>>,
  contents: ReadonlyMap<string, Uint8Array>,
  files: readonly string[],
): string[] {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const project = new Project({
    compilerOptions: { target: ts.ScriptTarget.ES2022, pathsBasePath: root, ...options },
  });
  for (const [file, bytes] of contents)
    project.createSourceFile(path.join(root, file), decodeText(bytes), { overwrite: true });
  const program = project.getProgram().compilerObject;
  return files.flatMap((file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path.join(root, file)))
      .map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`)
      // A project may be explored before its packages are installed.
      .filter((message) => !message.includes("Cannot find module 'beanscope'")),
  );
}
