import { spawn } from "node:child_process";
import path from "node:path";
import type { Position } from "../../src/source/position.js";

/** How each editor is told the place. Any other is given `+line`, as vi is. */
export function editorArguments(editor: string, { file, line, column }: Position): string[] {
  const is = (names: string): boolean =>
    new RegExp(`(^|[\\s/\\\\"'])(${names})(\\.exe|\\.cmd)?($|[\\s"'])`, "i").test(editor);
  if (is("code|code-insiders|codium|cursor|windsurf"))
    return ["--goto", `${file}:${line}:${column}`];
  if (is("subl|zed|hx|helix")) return [`${file}:${line}:${column}`];
  if (is("idea|webstorm")) return ["--line", String(line), file];
  if (is("emacs|emacsclient|micro|kak")) return [`+${line}:${column}`, file];
  if (is("nano")) return [`+${line},${column}`, file];
  return is("notepad") ? [file] : [`+${line}`, file];
}

const notFound = 127;

/** Runs the user's editor on the terminal. Resolves when it ends, with a complaint if it failed. */
export function runEditor(
  root: string,
  at: Position,
  variables: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  const isWindows = process.platform === "win32";
  const editor = variables.VISUAL || variables.EDITOR || (isWindows ? "notepad" : "vi");
  const place = editorArguments(editor, { ...at, file: path.resolve(root, at.file) });
  const options = { stdio: "inherit", env: variables } as const;
  // The variable is a shell command, as it is for git. The file's name is never read as one.
  const child = isWindows
    ? spawn([editor, ...place.map((each) => `"${each}"`)].join(" "), { ...options, shell: true })
    : spawn("/bin/sh", ["-c", `${editor} "$@"`, "sh", ...place], options);
  return new Promise((resolve) => {
    child.on("error", ({ message }) => resolve(`Could not start ${editor}: ${message}`));
    child.on("exit", (status, signal) => {
      if (status === notFound) resolve(`There is no editor ${editor}. Set $VISUAL or $EDITOR.`);
      else
        resolve(status === 0 ? undefined : `${editor} ended with ${signal ?? `status ${status}`}.`);
    });
  });
}
