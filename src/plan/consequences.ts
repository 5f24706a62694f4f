// A problem that may go away with an error is listed under that error, and not beside it.
import { addTo } from "../model/multimap.js";
import { fileAndLine, isInFile } from "../source/position.js";
import type { Note, Problem } from "./plan.js";

export interface Following {
  /** Tells the errors that it may follow from. The first test that any error passes decides. */
  readonly follows?: readonly ((error: Problem) => boolean)[];
}

export function withConsequencesFolded<P extends Problem & Following>(problems: readonly P[]): P[] {
  const errors = problems.filter(({ severity, follows }) => severity === "error" && !follows);
  const under = new Map<P, P[]>();
  const standing = problems.filter((problem) => {
    const origin = problem.follows?.map((test) => errors.find(test)).find(Boolean);
    if (origin) addTo(under, origin, problem);
    return !origin;
  });
  return standing.map((problem) => {
    const following = under.get(problem);
    if (!following) return problem;
    return {
      ...problem,
      stopsStart: [problem, ...following].some(({ stopsStart }) => stopsStart),
      consequences: following.map(({ code, message, at, link }) => ({ code, message, at, link })),
    };
  });
}

const unusable = /^(invalid-|not-constant|unknown-class|unusable-class|extension-failed)/;

/** Tests for an error about a line that also explains why there is no bean. */
export function isFaultAt(places: readonly Pick<Note, "at">[]): (error: Problem) => boolean {
  const lines = new Set(places.flatMap(({ at }) => (at && isInFile(at) ? fileAndLine(at) : [])));
  return (error) =>
    unusable.test(error.code) &&
    [error, ...error.notes].some(({ at }) => at && lines.has(fileAndLine(at)));
}
