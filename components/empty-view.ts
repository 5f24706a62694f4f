import { surveyNote } from "../src/explain/survey.js";
import { type ExplorerState, treeOf, type View } from "./navigation/state.js";

const texts: Record<View, string> = {
  Packages: "The project has no classes yet.",
  Filters: "Nothing scans. An @Application, a @ComponentScan or --scan starts a scan.",
  Conditions:
    "No condition was asked. @Profile and @Conditional put one on a class or a bean method.",
  Beans: "There are no beans. Packages (1) says why, class by class.",
  Problems: "No problems.",
  Changes:
    "Save a file. The beans that it gains, loses and rewires are listed here, each with its cause.",
  Events: "No events yet.",
};

const inSurvey: Partial<Record<View, string>> = {
  Conditions: "A survey of the source asks no conditions. They are beanscope's own.",
};

/** Why a view has no rows, and what would give it some. */
export function emptyViewText(state: ExplorerState): string {
  const { view, live, changes } = state;
  const { query, roots } = treeOf(state);
  if (roots.length > 0)
    return query === ""
      ? "No row is of this kind. Esc shows all."
      : `Nothing matches ${query}. Esc shows all.`;
  if (view === "Changes" && live.whatIf) {
    if (live.whatIf.isPlanning) return "Planning the what-if…";
    return live.whatIf.problem
      ? "The what-if cannot be planned. Problems (5) says why."
      : "The what-if changes no bean and no verdict.";
  }
  if (view === "Changes" && changes) return "No save has changed a bean or a verdict yet.";
  if (view === "Events") return idleText(state) ?? texts.Events;
  return live.plan || view === "Problems"
    ? ((live.plan?.survey && inSurvey[view]) ?? texts[view])
    : "There is no plan. Problems (5) says why.";
}

/** Why the application gives no events, if it will give none. */
export function idleText({ live }: ExplorerState): string | undefined {
  const survey = live.plan?.survey;
  if (survey?.frameworks.length === 0)
    return "This is a survey of the source, which shows no framework. Problems (5) says more.";
  if (survey) return surveyNote(survey);
  if (live.application === "blocked") return "An error keeps the application from starting.";
  const isOff = live.application === "off" && live.plan && !live.isPlanning;
  return isOff ? "Planning only: the application is not started." : undefined;
}
