// What can go wrong around a plan, in words.
import type { Definition } from "../plan/blueprint.js";
import type { ExtensionUse } from "../plan/extensions/extensions.js";
import type { Problem } from "../plan/plan.js";
import { type Position, wholeProject } from "../source/position.js";

/** `what` completes "planning …". */
export function planningFault(what: string, use?: ExtensionUse, at?: Position): Problem {
  return {
    code: "planning-failed",
    severity: "error",
    message: `planning ${what}`,
    at: at ?? use?.at ?? wholeProject,
    notes: use ? [{ reason: `The last code that it called was ${use.title}`, at: use.at }] : [],
    advice: "The next save plans again.",
    stopsStart: true,
  };
}

export function extensionHang(use: ExtensionUse, ms: number, at?: Position): Problem {
  return {
    code: "extension-hung",
    severity: "error",
    message: `${use.title} did not answer in ${ms / 1000} s, so planning was stopped`,
    at: at ?? use.at,
    notes: at ? [{ reason: "It is used here", at: use.at }] : [],
    advice: "Look for an endless loop, or an await that never ends. The next save plans again.",
    stopsStart: true,
  };
}

/** `what` completes "the application …". */
export function applicationFault(what: string, at?: Position, bean?: Definition): Problem {
  return {
    code: "application-crashed",
    severity: "error",
    message: `the application ${what}`,
    at: at ?? bean?.at ?? wholeProject,
    notes: bean ? [{ reason: `It was making the bean ${bean.name}`, at: bean.at }] : [],
    stopsStart: true,
    link: bean && { kind: "bean", name: bean.name },
  };
}

export function applicationStall(ms: number, bean?: Definition): Problem {
  const what = `has been stuck${bean ? ` in the bean ${bean.name}` : ""} for over ${ms / 1000} s`;
  return {
    ...applicationFault(what, undefined, bean),
    code: "application-stalled",
    severity: "warning",
    notes: [],
    advice: "It is left to go on. A save restarts it.",
    stopsStart: false,
  };
}

export function watchFault(message: string, advice?: string): Problem {
  const at = wholeProject;
  return {
    code: "watch-failed",
    severity: "warning",
    message,
    at,
    notes: [],
    advice,
    stopsStart: false,
  };
}
