import { explainProblem } from "../../src/explain/explain-problem.js";
import type { Problem } from "../../src/plan/plan.js";
import { fileAndLine, isInFile } from "../../src/source/position.js";
import type { TreeNode } from "./node.js";

export function problemsTree(problems: readonly Problem[]): TreeNode[] {
  const seen = new Map<string, number>();
  return problems.map((problem) => {
    const { severity, code, message, at, link } = problem;
    // The line is no part of the key, since edits above a problem move it.
    const identity = `${code}:${at.file}:${message}`;
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    const place = isInFile(at) ? ` (${fileAndLine(at)})` : "";
    return {
      key: `${identity}:${seen.get(identity)}`,
      label: message.replace(/\s+/g, " "),
      fullName: `${severity} ${code}: ${message}${place}`,
      mark: severity === "error" ? "failed" : "unknown",
      problem,
      target: link,
      at,
      explain: () => explainProblem(problem),
    };
  });
}
