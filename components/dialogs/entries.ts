// `a`: choosing among several `@Application` classes.
import { indexOf } from "../../src/explain/plan-index.js";
import type { EntryChoice, Plan } from "../../src/plan/plan.js";
import { fileAndLine } from "../../src/source/position.js";
import type { Step } from "../navigation/keys.js";
import { dialogSize } from "../navigation/layout.js";
import { inView, type Scroll } from "../navigation/scroll.js";
import type { ExplorerState } from "../navigation/state.js";
import { selected, spread } from "../text/fit.js";
import { quiet, type Span, span } from "../text/span.js";

export function entryChoices({ real }: ExplorerState): readonly EntryChoice[] {
  return real.plan?.entryChoices ?? [];
}

export function openPicker(state: ExplorerState): ExplorerState {
  const choices = entryChoices(state);
  if (choices.length === 0)
    return { ...state, message: "There is no other application to choose." };
  const cursor = choices.findIndex((each) => isInForce(state, each));
  return withPicker(state, { cursor, top: 0 });
}

/** The picker opens when a plan first lacks a choice, and closes when there is none to make. */
export function followEntries(before: Plan | undefined, state: ExplorerState): ExplorerState {
  if (state.dialog?.kind === "entries" && entryChoices(state).length === 0)
    return { ...state, dialog: undefined };
  const isDue = lacksChoice(state.real.plan) && !lacksChoice(before) && !state.dialog;
  return isDue ? openPicker({ ...state, isTyping: false, helpTop: undefined }) : state;
}

export function inPicker(state: ExplorerState, picker: Scroll, key: string): Step {
  const { cursor, top } = settledPicker(state, picker);
  const move = (by: number): Step => withPicker(state, { cursor: cursor + by, top });
  if (["up", "k", "ctrl-p", "shift-tab", "wheel-up"].includes(key)) return move(-1);
  if (["down", "j", "ctrl-n", "tab", "wheel-down"].includes(key)) return move(1);
  const choice = entryChoices(state)[cursor];
  if (key !== "enter" || !choice) return state;
  const closed = { ...state, dialog: undefined };
  if (isInForce(state, choice)) return closed;
  return { ...closed, effect: { kind: "choose-entry", entry: choice.entry } };
}

export function settledPicker(state: ExplorerState, picker: Scroll): Scroll {
  return inView(picker, entryChoices(state).length, dialogSize(state).height);
}

export function pickerRows(state: ExplorerState, picker: Scroll): Span[][] {
  const { width, height } = dialogSize(state);
  const { cursor, top } = settledPicker(state, picker);
  const choices = entryChoices(state);
  const widest = Math.max(...choices.map(({ simpleName }) => simpleName.length));
  return choices.slice(top, top + height).map((choice, row) => {
    const isSelected = top + row === cursor;
    const left = [
      span(isSelected ? "›" : " "),
      span(isInForce(state, choice) ? "● " : "  ", { tone: "good" }),
      span(choice.simpleName.padEnd(widest + 2), { isBold: true }),
      quiet(`--entry ${choice.entry}`),
    ];
    const spans = spread(left, [quiet(fileAndLine(choice.at))], width - 1);
    return isSelected ? selected(spans, width) : spans;
  });
}

function withPicker(state: ExplorerState, picker: Scroll): ExplorerState {
  return { ...state, dialog: { kind: "entries", ...settledPicker(state, picker) } };
}

function lacksChoice(plan: Plan | undefined): boolean {
  if (!plan || plan.entryChoices.length === 0) return false;
  return plan.problems.some(({ code }) => code === "ambiguous-entry");
}

function isInForce({ real: { plan } }: ExplorerState, { classId }: EntryChoice): boolean {
  const outcome = plan && indexOf(plan).classes.get(classId);
  return (
    outcome !== undefined &&
    plan?.entries.includes(outcome.name) === true &&
    outcome.verdict === "registered"
  );
}
