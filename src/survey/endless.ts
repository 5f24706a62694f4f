import type { Expression } from "../source/facts.js";
import { limits } from "../source/limits.js";

/** Following is synchronous, so one stack serves every survey. */
const following = new Set<Expression>();
let steps = 0;

/** Constants can refer to each other in a ring, or double in size at each step. */
export function unlessEndless<T>(
  { expression }: { readonly expression: Expression },
  otherwise: T,
  work: () => T,
): T {
  steps = following.size === 0 ? 0 : steps + 1;
  const isTooMuch = following.size > limits.sourceDepth || steps > limits.expandedParts;
  if (isTooMuch || following.has(expression)) return otherwise;
  following.add(expression);
  try {
    return work();
  } finally {
    following.delete(expression);
  }
}
