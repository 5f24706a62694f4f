import vm from "node:vm";
import { limits } from "../../source/limits.js";

const script = new vm.Script("work()");

/**
 * Stops a regular expression that backtracks without end. A time-out costs a thread, so a pattern
 * is first tried on every text under one, and only a pattern that fails this is timed text by text.
 */
export class PatternTimer {
  private context?: vm.Context;
  /** The text that each pattern ran out of time on. A later plan need not wait for it again. */
  private readonly slowOn = new Map<string, string>();

  /** Gives the pattern's test, which answers nothing once the time is used up. */
  timed(pattern: RegExp, texts: readonly string[]): (text: string) => boolean | undefined {
    const key = String(pattern);
    const tryAll = (): void => texts.forEach((text) => pattern.test(text));
    if (!this.slowOn.has(key) && this.finishes(tryAll)) return (text) => pattern.test(text);

    let spentMs = 0;
    return (text) => {
      let answer: boolean | undefined;
      const test = (): void => {
        const start = performance.now();
        answer = pattern.test(text);
        spentMs += performance.now() - start;
      };
      if (this.slowOn.get(key) !== text && this.finishes(test) && spentMs < limits.patternMs)
        return answer;
      this.slowOn.set(key, text);
      return undefined;
    };
  }

  private finishes(work: () => void): boolean {
    this.context = Object.assign(this.context ?? vm.createContext(), { work });
    try {
      script.runInContext(this.context, { timeout: limits.patternMs });
      return true;
    } catch (error) {
      if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
      throw error;
    }
  }
}
