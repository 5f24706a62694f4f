// A problem that may go away with an error is listed under that error, and not beside it.
import { addTo } from "../model/multimap.js";
import type { Problem } from "./plan.js";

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
