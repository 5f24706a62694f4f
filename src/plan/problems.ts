import { addTo } from "../model/multimap.js";
import { fileAndLine } from "../source/position.js";
import { type Following, withConsequencesFolded } from "./consequences.js";
import { withoutEchoes } from "./echoes.js";
import type { Problem } from "./plan.js";

/** A problem before its weight is known. Every `Fault` is one. */
export type Finding = Pick<Problem, "code" | "message" | "at" | "advice" | "link"> &
  Partial<Pick<Problem, "notes">> &
  Following & {
    /** Findings of one code, weight and cause become one problem. */
    readonly cause?: string;
  };

type Found = Problem & Pick<Finding, "cause" | "follows">;

/** Collects problems, so that the user gets all of them at once, and each only once. */
export class Problems {
  private readonly found = new Map<string, Found>();

  error(finding: Finding, { stopsStart } = { stopsStart: true }): void {
    this.add({ notes: [], ...finding, severity: "error", stopsStart });
  }

  warning(finding: Finding): void {
    this.add({ notes: [], ...finding, severity: "warning", stopsStart: false });
  }

  all(): Problem[] {
    const groups = new Map<string, Problem[]>();
    const standing = withConsequencesFolded(withoutEchoes([...this.found.values()]));
    for (const [key, { cause, ...problem }] of standing.entries()) {
      delete problem.follows;
      addTo(
        groups,
        cause === undefined ? String(key) : `${problem.severity} ${problem.code} ${cause}`,
        problem,
      );
    }
    const all = [...groups.values()].flatMap(([first, ...others]) => {
      const alike = others.map(({ message, at, link }) => ({ message, at, link }));
      if (!first || alike.length === 0) return first ?? [];
      const consequences = [first, ...others].flatMap((each) => each.consequences ?? []);
      return { ...first, alike, ...(consequences.length > 0 && { consequences }) };
    });
    return ["error", "warning"].flatMap((each) => all.filter(({ severity }) => severity === each));
  }

  private add(problem: Found): void {
    const key = `${fileAndLine(problem.at)}:${problem.at.column} ${problem.message}`;
    const known = this.found.get(key);
    if (!known || problem.stopsStart) this.found.set(key, problem);
  }
}
