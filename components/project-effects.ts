// The effects that act on the project, and not on the terminal.
import { applyFix, FixRefused, undoFix } from "../src/fix/apply.js";
import type { Fix } from "../src/fix/fix.js";
import type { FixTarget } from "../src/fix/fixes.js";
import type { WhatIf } from "../src/plan/planning.js";
import type { LiveProject } from "../src/watch/live-state.js";
import type { Action } from "./navigation/reduce.js";

export type ProjectEffect =
  | { readonly kind: "restart" | "cancel-fixes" }
  | { readonly kind: "choose-entry"; readonly entry: string }
  | { readonly kind: "find-fixes"; readonly target: FixTarget }
  | { readonly kind: "apply-fix" | "undo-fix"; readonly fix: Fix }
  | { readonly kind: "what-if"; readonly whatIf: WhatIf | undefined };

/** What came of an effect. One that is no promise is seen by the very next key. */
export type Outcome = Action | undefined | Promise<Action | undefined>;

export function performOn(project: LiveProject, effect: ProjectEffect): Outcome {
  switch (effect.kind) {
    case "restart":
      return void project.restart();
    case "choose-entry":
      return void project.chooseEntry(effect.entry);
    case "what-if":
      return void project.suppose(effect.whatIf);
    case "cancel-fixes":
      return void project.cancelFixes();
    case "find-fixes": {
      const { target } = effect;
      return project.findFixes(target).then((answer) => ({ kind: "searched", target, answer }));
    }
    case "apply-fix":
    case "undo-fix":
      return write(project.root, effect.fix, effect.kind === "undo-fix");
  }
}

function write(root: string, fix: Fix, isUndo: boolean): Action {
  try {
    (isUndo ? undoFix : applyFix)(root, fix);
    return { kind: isUndo ? "undone" : "applied", fix };
  } catch (error) {
    if (!(error instanceof FixRefused)) throw error;
    const title = isUndo ? "Not undone" : "Not applied";
    return { kind: "refused", title, text: `${error.message}.` };
  }
}
