// A file that does not parse makes other problems appear, which go away when it is mended.
import { isTypeScript } from "../source/files.js";
import { isInFile } from "../source/position.js";
import type { Problem } from "./plan.js";

const isSyntaxError = ({ code }: Problem): boolean => code === "syntax-error";

/** Leaves out the echoes of syntax errors. One that would have stopped the start still does. */
export function withoutEchoes<P extends Problem>(problems: readonly P[]): P[] {
  const syntaxErrors = problems.filter(isSyntaxError);
  const inSource = new Map(
    syntaxErrors.filter(({ at }) => isTypeScript(at.file)).map((each) => [each.at.file, each]),
  );
  const inProperties = syntaxErrors.find(({ at }) =>
    /\.(properties|ya?ml)$|application[^/]*\.json$/.test(at.file),
  );
  const tooManyFiles = problems.find(({ code, at }) => code === "limit-exceeded" && !isInFile(at));
  const originOf = (problem: P): P | undefined => {
    if (isSyntaxError(problem)) return undefined;
    if (problem.code === "no-entry") return tooManyFiles;
    return (
      inSource.get(problem.at.file) ??
      (problem.code === "unresolved-placeholder" ? inProperties : undefined)
    );
  };
  const stopping = new Set(problems.filter(({ stopsStart }) => stopsStart).map(originOf));
  return problems
    .filter((problem) => !originOf(problem))
    .map((problem) => (stopping.has(problem) ? { ...problem, stopsStart: true } : problem));
}
