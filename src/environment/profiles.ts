import { limits } from "../source/limits.js";

interface Answer {
  readonly match: boolean;
  /** The profiles that settle it: in `a & b`, those that fail or else both. */
  readonly deciding: readonly string[];
}

export type ProfileMatch = ({ ok: true } & Answer) | { ok: false; reason: string };

class Malformed extends Error {}

/** Evaluates an expression such as `prod & (eu | !cloud)`. */
export function matchProfiles(
  expression: string,
  isActive: (profile: string) => boolean,
): ProfileMatch {
  const tokens = expression
    .split(/([()&|!])/)
    .map((token) => token.trim())
    .filter((token) => token !== "");
  let next = 0;

  function operand(depth: number): Answer {
    if (depth > limits.depth) throw new Malformed(`nests more than ${limits.depth} deep`);
    const token = tokens[next++];
    if (token === undefined) throw new Malformed("ends where a profile should be");
    if (token === "!") {
      const { match, deciding } = operand(depth + 1);
      return { match: !match, deciding };
    }
    if (token === "(") return sequence(depth + 1, ")");
    if (/^[)&|]$/.test(token)) throw new Malformed(`has "${token}" where a profile should be`);
    return { match: isActive(token), deciding: [token] };
  }

  function sequence(depth: number, end: string | undefined): Answer {
    const operands = [operand(depth)];
    const operator = tokens[next];
    while (tokens[next] === "&" || tokens[next] === "|") {
      if (tokens[next++] !== operator) throw new Malformed("mixes & and | without brackets");
      operands.push(operand(depth));
    }
    const last = tokens[next++];
    if (last !== end) throw new Malformed(unexpected(last));
    const match = operands[operator === "&" ? "every" : "some"]((each) => each.match);
    const deciding = operands.flatMap((each) => (each.match === match ? each.deciding : []));
    return { match, deciding };
  }

  try {
    if (tokens.length === 0) throw new Malformed("is empty");
    return { ok: true, ...sequence(0, undefined) };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { ok: false, reason: `the profile expression "${expression}" ${error.message}` };
  }
}

/** Whether a document of a property file counts. */
export function applies(
  { onProfile }: { readonly onProfile: readonly string[] },
  isActive: (profile: string) => boolean,
): boolean {
  const results = onProfile.map((expression) => matchProfiles(expression, isActive));
  return results.length === 0 || results.some((result) => result.ok && result.match);
}

function unexpected(token: string | undefined): string {
  if (token === undefined) return 'has a "(" that is never closed';
  return token === ")" ? 'has a ")" that closes nothing' : `needs & or | before "${token}"`;
}
