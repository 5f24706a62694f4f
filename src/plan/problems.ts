import { fileAndLine } from "../source/position.js";
import type { Problem } from "./plan.js";

/** A problem before its weight is known. Every `Fault` is one. */
export type Finding = Pick<Problem, "code" | "message" | "at" | "advice" | "link"> &
  Partial<Pick<Problem, "notes">>;

/** Collects problems, so that the user gets all of them at once, and each only once. */
export class Problems {
  private readonly found = new Map<string, Problem>();

  error(finding: Finding, { stopsStart } = { stopsStart: true }): void {
    this.add({ notes: [], ...finding, severity: "error", stopsStart });
  }

  warning(finding: Finding): void {
    this.add({ notes: [], ...finding, severity: "warning", stopsStart: false });
  }

  all(): Problem[] {
    const all = [...this.found.values()];
    return ["error", "warning"].flatMap((each) => all.filter(({ severity }) => severity === each));
  }

  private add(problem: Problem): void {
    const key = `${fileAndLine(problem.at)}:${problem.at.column} ${problem.message}`;
    const known = this.found.get(key);
    if (!known || problem.stopsStart) this.found.set(key, problem);
  }
}
