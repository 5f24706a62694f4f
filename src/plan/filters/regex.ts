import { showLimit } from "../../source/limits.js";
import type { Position } from "../../source/position.js";
import type { Planning } from "../planning.js";
import type { Matcher } from "./filter.js";

/** A string must match a whole name. A `RegExp` literal matches anywhere in one. */
export function regexMatcher(
  planning: Planning,
  { source, flags, at }: { source: string; flags?: string; at: Position },
): Matcher[] {
  const isLiteral = flags !== undefined;
  const subject = isLiteral ? `/${source}/${flags}` : `"${source}"`;
  try {
    const written = new RegExp(source, flags?.replace(/[gy]/g, ""));
    const pattern = isLiteral ? written : new RegExp(`^(?:${source})$`);
    return [{ subject, match: matchBy(planning, pattern, { subject, at }) }];
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const message = `${subject} is not a regular expression: ${error.message.split(": ").at(-1)}`;
    const advice = source.startsWith("*") ? 'Any text is written ".*", not "*".' : undefined;
    planning.problems.error({ code: "invalid-filter", message, at, advice });
    return [];
  }
}

function matchBy(
  { model: { classes }, problems, patternTimer }: Planning,
  pattern: RegExp,
  { subject, at }: { subject: string; at: Position },
): Matcher["match"] {
  const test =
    patternTimer?.timed(pattern, [
      ...classes.map(({ name }) => name),
      ...classes.map(({ simpleName }) => simpleName),
    ]) ?? ((name) => pattern.test(name));
  const tooSlow = { ok: false, reason: "the pattern takes too long" } as const;
  let isGivenUp = false;

  return (candidate) => {
    if (isGivenUp) return tooSlow;
    for (const name of [candidate.name, candidate.simpleName]) {
      const answer = test(name);
      if (answer)
        return { ok: true, value: { reason: `${name} matches ${subject}`, at: candidate.at } };
      if (answer === false) continue;
      isGivenUp = true;
      problems.error({
        code: "limit-exceeded",
        message: `the pattern ${subject} took more than ${showLimit("patternMs")}, and was stopped at ${name}`,
        at,
        advice: "A repetition inside another, as in (\\w+)+, tries every way to split a name.",
      });
      return tooSlow;
    }
    return { ok: true, value: undefined };
  };
}
