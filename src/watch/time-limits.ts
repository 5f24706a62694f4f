import { limits } from "../source/limits.js";

export interface TimeLimits {
  /** For one call of a filter or condition, or for loading its file. Then the planner is killed. */
  readonly extensionMs: number;
  /** For the application to get any further. Then there is a warning, and nothing is killed. */
  readonly stallMs: number;
  /** For the application to close. Then it is killed. */
  readonly closeMs: number;
}

export const defaultLimits: TimeLimits = {
  extensionMs: limits.extensionMs,
  stallMs: 10_000,
  closeMs: 5000,
};
