// Problems as GitHub Actions workflow commands, which show as annotations on a pull request.
import { posix } from "node:path";
import type { Problem } from "../plan/plan.js";
import { isInFile, type Position } from "../source/position.js";
import { printable } from "./printable.js";
import { noteText } from "./text.js";

/** A line for each place where the problem shows. `folder` is the project's, from the repository's root. */
export function githubAnnotations(problem: Problem, folder: string): string[] {
  const places = [problem, ...(problem.alike ?? [])];
  return places.map(({ message, at }) => annotation({ ...problem, message, at }, folder));
}

function annotation(problem: Problem, folder: string): string {
  const { severity, code, message, notes, advice } = problem;
  const fromRoot = (at: Position): Position => ({ ...at, file: posix.join(folder, at.file) });
  const { file, line, column } = fromRoot(problem.at);
  const properties = Object.entries({ file, line, col: column, title: `beanscope ${code}` }).map(
    ([key, value]) => `${key}=${printable(escape(String(value), /[%\r\n:,]/g))}`,
  );
  const lines = [
    message,
    ...notes.map(({ reason, at }) =>
      noteText({ reason, at: at && isInFile(at) ? fromRoot(at) : at }).trim(),
    ),
    ...(advice === undefined ? [] : [advice]),
  ];
  const text = escape(lines.map(printable).join("\n"), /[%\n]/g);
  return `::${severity} ${properties.join(",")}::${text}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
