// An explanation is data, so that the command line and the explorer say the same in their own layouts.
import type { Decision, Link, Note } from "../plan/plan.js";
import type { Position } from "../source/position.js";

export interface Explanation {
  readonly title: string;
  /** The answer, in one line. */
  readonly headline: Line;
  /** Paragraphs, none of them empty. */
  readonly sections: readonly (readonly Line[])[];
  /** The source line that decided. */
  readonly decidingAt?: Position;
}

/** Its text is the user's in part, and has to be made `printable`. */
export interface Line {
  readonly text: string;
  readonly mark?: Decision["outcome"];
  /** Whether it supports the line before it. */
  readonly isDetail?: boolean;
  readonly at?: Position;
  readonly link?: Link;
}

export const marks: Record<Decision["outcome"], string> = {
  passed: "✔",
  failed: "✘",
  unknown: "?",
  noted: "·",
};

export function decisionLines({ outcome, reason, at, link, evidence = [] }: Decision): Line[] {
  return [{ text: reason, mark: outcome, at, link }, ...evidence.map(detailLine)];
}

export function detailLine({ reason, at }: Note): Line {
  return { text: reason, at, isDetail: true };
}

/** A heading with its lines, or nothing if there are none. */
export function headed(text: string, lines: readonly Line[]): Line[] {
  return lines.length > 0 ? [{ text }, ...lines] : [];
}

export function explanation(parts: Explanation): Explanation {
  return { ...parts, sections: parts.sections.filter((lines) => lines.length > 0) };
}
