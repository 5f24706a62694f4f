import type { Link, Plan, Problem } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { type Explanation, explanation, headed, type Line } from "./explanation.js";

export function explainProblem(problem: Problem): Explanation {
  const {
    severity,
    code,
    message,
    at,
    notes,
    alike = [],
    consequences = [],
    advice,
    link,
  } = problem;
  return explanation({
    title: `${severity} ${code}`,
    headline: { text: message, mark: markOf(problem), at, link },
    decidingAt: at,
    sections: [
      notes.map(({ reason, at }) => ({ text: sentence(reason), at })),
      headed(
        alikeHeading(problem),
        alike.map(({ message, at, link }) => ({ text: message, mark: "noted", at, link })),
      ),
      headed(
        consequencesHeading(problem),
        consequences.map(({ code, message, at, link }) => ({
          text: `${code}: ${message}`,
          mark: "noted",
          at,
          link,
        })),
      ),
      advice === undefined ? [] : [{ text: advice }],
    ],
  });
}

export function alikeHeading({ alike = [] }: Problem): string {
  return `The same cause shows in ${countOf(alike.length, "more place")}:`;
}

export function consequencesHeading({ consequences = [] }: Problem): string {
  return `${countOf(consequences.length, "more problem")} may only follow from this:`;
}

/** In brief, the problems about something, for its own explanation. */
export function problemLines({ problems }: Plan, isAbout: (link: Link) => boolean): Line[] {
  return problems.flatMap((problem) =>
    placesOf(problem)
      .filter(({ link }) => link && isAbout(link))
      .map(({ code, message, at }) => ({
        text: `${problem.severity} ${code}: ${message}`,
        mark: markOf(problem),
        at,
      })),
  );
}

/** Its own place, those with the same cause, and those of its consequences. */
export function placesOf(problem: Problem): Pick<Problem, "code" | "message" | "at" | "link">[] {
  const { code, alike = [], consequences = [] } = problem;
  return [problem, ...alike.map((each) => ({ code, ...each })), ...consequences];
}

function markOf({ severity }: Problem): Line["mark"] {
  return severity === "error" ? "failed" : "unknown";
}

/** Raises the first letter only of a plain word, since a name must keep its spelling. */
export function sentence(reason: string): string {
  return reason.replace(
    /^(the|its?|a(?= scan)|no|naming|there|include filter|exclude filter|profiles?)(?= )/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}
