import type { Problem } from "../plan/plan.js";
import { type Explanation, explanation, type Line } from "./explanation.js";

export function explainProblem({
  severity,
  code,
  message,
  at,
  notes,
  advice,
  link,
}: Problem): Explanation {
  return explanation({
    title: `${severity} ${code}`,
    headline: { text: message, mark: severity === "error" ? "failed" : "unknown", at, link },
    decidingAt: at,
    sections: [
      notes.map(({ reason, at }) => ({ text: sentence(reason), at })),
      advice === undefined ? [] : [{ text: advice }],
    ],
  });
}

/** Problems in brief, inside the explanation of what they are about. */
export function problemLines(problems: readonly Problem[]): Line[] {
  return problems.map(({ severity, code, message, at }) => ({
    text: `${severity} ${code}: ${message}`,
    mark: severity === "error" ? "failed" : "unknown",
    at,
  }));
}

/** Raises the first letter only of a plain word, since a name must keep its spelling. */
export function sentence(reason: string): string {
  return reason.replace(
    /^(the|its?|a(?= scan)|no|naming|there|include filter|exclude filter|profiles?)(?= )/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}
