// `f` and `u`: from the selected row to a search, and from its answer to the files.
import { indexOf } from "../../src/explain/plan-index.js";
import { isGuesswork } from "../../src/fix/faults.js";
import type { Fix } from "../../src/fix/fix.js";
import type { FixTarget } from "../../src/fix/fixes.js";
import type { FixAnswer } from "../../src/watch/live-state.js";
import { focusedLinks } from "../navigation/detail.js";
import type { Step } from "../navigation/keys.js";
import { type ExplorerState, treeOf } from "../navigation/state.js";
import { selectedNode } from "../navigation/tree-state.js";
import type { Searching } from "./dialog.js";

export type FixAction =
  | { readonly kind: "searched"; readonly target: FixTarget; readonly answer: FixAnswer }
  | { readonly kind: "applied" | "undone"; readonly fix: Fix }
  | { readonly kind: "refused"; readonly title: string; readonly text: string };

/** The problem, or the class that is not a bean, that `f` would act on. */
export function fixable(state: ExplorerState): Omit<Searching, "kind"> | undefined {
  const { plan } = state.live;
  const problem = selectedNode(treeOf(state))?.problem;
  if (problem) return { subject: problem.message, target: { problem } };
  const rejected = focusedLinks(state)
    .map((link) => (plan && link.kind === "class" ? indexOf(plan).classes.get(link.id) : undefined))
    .find((each) => each && each.verdict !== "registered");
  return (
    rejected && { subject: `${rejected.name} is not a bean`, target: { classId: rejected.id } }
  );
}

export function startSearch(state: ExplorerState): Step {
  const { plan, isStale, problems } = state.live;
  if (state.suppositions.length > 0)
    return { ...state, message: "Fixes are for the real plan. Clear the what-if first, with W." };
  const found = fixable(state);
  if (!found) return { ...state, message: "f fixes a problem, or a class that is not a bean." };
  const { target } = found;
  const none = (text: string): Step => withNote(state, "No verified fix", text);
  if ("problem" in target && problems.includes(target.problem))
    return none("This problem is not in the plan, so planning again cannot verify a fix for it.");
  if (!plan || isStale) return none("The files cannot be planned. Problems (5) says why.");
  if (isGuesswork(plan))
    return none("Some of the project's code failed or was not run, so no fix can be verified.");
  return {
    ...state,
    dialog: { kind: "searching", ...found },
    effect: { kind: "find-fixes", target },
  };
}

export function undo(state: ExplorerState): Step {
  const fix = state.applied.at(-1);
  if (!fix) return { ...state, message: "There is no fix to undo." };
  return { ...state, effect: { kind: "undo-fix", fix } };
}

export function onFixAction(state: ExplorerState, action: FixAction): ExplorerState {
  const { dialog, applied } = state;
  switch (action.kind) {
    case "searched":
      return dialog?.kind === "searching" && dialog.target === action.target
        ? withAnswer(state, dialog, action.answer)
        : state;
    case "applied": {
      const message = `Applied, and u undoes it: ${action.fix.title}`;
      return { ...state, applied: [...applied, action.fix], message };
    }
    case "undone":
      return { ...state, applied: applied.slice(0, -1), message: `Undone: ${action.fix.title}` };
    case "refused":
      return withNote(state, action.title, action.text);
  }
}

function withAnswer(
  state: ExplorerState,
  { subject }: Searching,
  answer: FixAnswer,
): ExplorerState {
  if (answer.kind === "cancelled")
    return withNote(state, "Search cancelled", "A file was saved. f searches the new plan.");
  if (answer.kind === "failed") return withNote(state, "The search failed", answer.problem.message);
  const { fixes, isCutShort } = answer;
  if (fixes.length > 0) {
    const { plan } = state.live;
    return { ...state, dialog: { kind: "preview", subject, fixes, plan, index: 0, top: 0 } };
  }
  const why = isCutShort
    ? "To stay quick, the search was cut short."
    : "No edit that beanscope knows mends this without adding an error.";
  return withNote(state, "No verified fix", `${subject}\n\n${why}`);
}

export function withNote(state: ExplorerState, title: string, text: string): ExplorerState {
  return { ...state, dialog: { kind: "note", title, text } };
}
