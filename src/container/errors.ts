import { messageOf } from "../plan/words.js";
import type { Creation } from "./creation.js";

const mostInChain = 12;

/** A bean could not be made, or one that start-up calls has thrown. */
export class BeanError extends Error {
  override readonly name = "BeanError";

  /** `chain` goes from the bean that was first asked for to the one that failed. */
  constructor(
    readonly bean: string,
    readonly chain: readonly string[],
    step: string,
    cause: unknown,
  ) {
    const needed = chain.length > 1 ? ` (needed through ${showChain(chain)})` : "";
    super(`the bean ${bean} failed ${step}: ${messageOf(cause)}${needed}`, { cause });
  }
}

/** The bean that failed first keeps the blame. */
export function failureOf(creation: Creation, error: unknown): BeanError {
  return error instanceof BeanError
    ? error
    : new BeanError(creation.definition.name, creation.chain(), creation.step, error);
}

export function cycleError(name: string, asker: Creation): Error {
  const chain = asker.chain();
  return new Error(
    `${name} needs itself before it can exist: ${showChain([...chain.slice(Math.max(0, chain.indexOf(name))), name])}`,
  );
}

/** A bean, or the request itself, was asked for where its scope is not active. */
export class InactiveScopeError extends Error {
  override readonly name = "InactiveScopeError";
}

export function showChain(chain: readonly string[]): string {
  const half = mostInChain / 2;
  const shown =
    chain.length > mostInChain
      ? [...chain.slice(0, half), `${chain.length - mostInChain} more`, ...chain.slice(-half)]
      : chain;
  return shown.join(" → ");
}
