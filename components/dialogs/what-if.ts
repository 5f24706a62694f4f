// `w` and `W`: choosing what to suppose, and clearing it.
import { indexOf } from "../../src/explain/plan-index.js";
import type { Link, Plan } from "../../src/plan/plan.js";
import { focusedLinks } from "../navigation/detail.js";
import type { Step } from "../navigation/keys.js";
import { dialogSize } from "../navigation/layout.js";
import { showView } from "../navigation/links.js";
import { inView } from "../navigation/scroll.js";
import type { ExplorerState } from "../navigation/state.js";
import { graphemesOf } from "../text/span.js";
import { deciderOf } from "../trees/class-node.js";
import { choicesFor, choicesIn } from "./choices.js";
import type { Chooser } from "./dialog.js";
import { isAboutTheSame, type Supposition, whatIfOf } from "./suppositions.js";

/** The field and the space below it. */
export const fieldRows = 2;
const longestText = 2000;

export function openWhatIf(state: ExplorerState): ExplorerState {
  const { plan } = state.live;
  if (!plan) return { ...state, message: "A what-if needs a plan to compare with." };
  const choices = choicesFor(state, "");
  const cursor = focusedLinks(state)
    .flatMap((link) => decidersOf(plan, link))
    .map((link) => choices.findIndex((each) => "id" in link && isAboutTheSame(each, link)))
    .find((index) => index >= 0);
  return withChooser(state, { kind: "what-if", text: "", cursor: cursor ?? 0, top: 0 });
}

/** A bean's condition had the last word on it, after the filter that took it. */
function decidersOf(plan: Plan, link: Link): Link[] {
  if (link.kind !== "class") return [link];
  const outcome = indexOf(plan).classes.get(link.id);
  if (!outcome) return [];
  const condition = outcome.decisions.findLast((each) => each.link?.kind === "condition")?.link;
  return [outcome.verdict === "registered" ? condition : undefined, deciderOf(outcome)].filter(
    (each) => each !== undefined,
  );
}

/** With its cursor on a choice, and in view. */
export function settledChooser(state: ExplorerState, chooser: Chooser): Chooser {
  const { length } = choicesFor(state, chooser.text);
  return { ...chooser, ...inView(chooser, length, dialogSize(state).height - fieldRows) };
}

function withChooser(state: ExplorerState, chooser: Chooser): ExplorerState {
  return { ...state, dialog: settledChooser(state, chooser) };
}

export function withText(state: ExplorerState, text: string): ExplorerState {
  return withChooser(state, {
    kind: "what-if",
    text: text.slice(0, longestText),
    cursor: 0,
    top: 0,
  });
}

export function inChooser(state: ExplorerState, chooser: Chooser, key: string): Step {
  const { text, cursor } = settledChooser(state, chooser);
  const page = dialogSize(state).height - fieldRows;
  const move = (by: number): Step => withChooser(state, { ...chooser, cursor: cursor + by });
  if (["up", "ctrl-p", "shift-tab", "wheel-up"].includes(key)) return move(-1);
  if (["down", "ctrl-n", "tab", "wheel-down"].includes(key)) return move(1);
  if (key === "page-up" || key === "page-down") return move(key === "page-up" ? -page : page);
  if (key === "backspace") return withText(state, graphemesOf(text).slice(0, -1).join(""));
  if (key === "ctrl-u" || key === "ctrl-w") return withText(state, "");
  if (key !== "enter") return [...key].length === 1 ? withText(state, text + key) : state;
  const choice = choicesFor(state, text)[cursor];
  return choice ? choose(state, choice) : state;
}

/** Choosing one that is in force takes it back. */
function choose(state: ExplorerState, choice: Supposition): Step {
  const others = state.suppositions.filter((each) => !isAboutTheSame(each, choice));
  const next = state.suppositions.includes(choice) ? others : [...others, choice];
  const closed = { ...state, dialog: undefined };
  return suppose(next.length > 0 ? showView(closed, "Changes") : closed, next);
}

export function clearWhatIf(state: ExplorerState): Step {
  return state.suppositions.length > 0 ? suppose(state, []) : state;
}

/** A filter's id is its place in its list, which a save can give to another filter. */
export function followFilters(state: ExplorerState): Step {
  const { suppositions, live } = state;
  if (!live.plan || !suppositions.some(({ kind }) => kind === "filter")) return state;
  const filters = choicesIn(live.plan).filter((each) => each.kind === "filter");
  const followed = suppositions.map((each) => {
    if (each.kind !== "filter") return each;
    const inItsPlace = filters.find(({ id }) => id === each.id);
    if (inItsPlace?.title === each.title) return each;
    const moved = filters.find(({ title }) => title === each.title);
    return moved ?? (inItsPlace ? { ...each, id: `gone ${each.title}` } : each);
  });
  const isSame = followed.every((each, index) => each === suppositions[index]);
  return isSame ? state : suppose(state, followed);
}

function suppose(state: ExplorerState, suppositions: readonly Supposition[]): Step {
  return { ...state, suppositions, effect: { kind: "what-if", whatIf: whatIfOf(suppositions) } };
}
