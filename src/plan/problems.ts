import { addTo } from "../model/multimap.js";
import { fileAndLine } from "../source/position.js";
import { withoutEchoes } from "./echoes.js";
import type { Problem } from "./plan.js";

/** A problem before its weight is known. Every `Fault` is one. */
export type Finding = Pick<Problem, "code" | "message" | "at" | "advice" | "link"> &
  Partial<Pick<Problem, "notes">> & {
    /** Findings of one code, weight and cause become one problem. */
    readonly cause?: string;
  };

/** Collects problems, so that the user gets all of them at once, and each only once. */
export class Problems {
  private readonly found = new Map<string, Problem & Pick<Finding, "cause">>();

  error(finding: Finding, { stopsStart } = { stopsStart: true }): void {
    this.add({ notes: [], ...finding, severity: "error", stopsStart });
  }

  warning(finding: Finding): void {
    this.add({ notes: [], ...finding, severity: "warning", stopsStart: false });
  }

  all(): Problem[] {
    const groups = new Map<string, Problem[]>();
    for (const [key, { cause, ...problem }] of withoutEchoes([...this.found.values()]).entries()) {
      addTo(
        groups,
        cause === undefined ? String(key) : `${problem.severity} ${problem.code} ${cause}`,
        problem,
      );
    }
    const all = [...groups.values()].flatMap(([first, ...others]) => {
      const alike = others.map(({ message, at, link }) => ({ message, at, link }));
      return first ? [alike.length > 0 ? { ...first, alike } : first] : [];
    });
    return ["error", "warning"].flatMap((each) => all.filter(({ severity }) => severity === each));
  }

  private add(problem: Problem & Pick<Finding, "cause">): void {
    const key = `${fileAndLine(problem.at)}:${problem.at.column} ${problem.message}`;
    const known = this.found.get(key);
    if (!known || problem.stopsStart) this.found.set(key, problem);
  }
}
