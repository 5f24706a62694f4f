// The tree behind each view. It is built when the view is first shown, and once for each plan.
import { remembered } from "../../src/model/remembered.js";
import type { Plan } from "../../src/plan/plan.js";
import type { LogEntry } from "../../src/watch/live-state.js";
import { beansTree } from "../trees/beans.js";
import { changesTree } from "../trees/changes.js";
import { conditionsTree } from "../trees/conditions.js";
import { eventsTree } from "../trees/events.js";
import { filtersTree } from "../trees/filters.js";
import type { TreeNode } from "../trees/node.js";
import { packagesTree } from "../trees/modules.js";
import { problemsTree } from "../trees/problems.js";
import type { ExplorerState } from "./state.js";
import { emptyTree } from "./tree-state.js";

const ofPlan = {
  Packages: remembered(packagesTree),
  Filters: remembered(filtersTree),
  Conditions: remembered(conditionsTree),
  Beans: remembered(beansTree),
};
const ofProblems = remembered(problemsTree);
const ofChanges = remembered(changesTree);
const ofLog = remembered((plan: Plan) =>
  remembered((log: readonly LogEntry[]) => eventsTree(log, plan)),
);

export function rootsOf(state: ExplorerState): readonly TreeNode[] {
  const { view, live, problems, changes, pausedLog } = state;
  if (view === "Problems") return ofProblems(problems);
  if (!live.plan) return emptyTree.roots;
  if (view === "Changes") return changes ? ofChanges(changes) : emptyTree.roots;
  if (view === "Events") return ofLog(state.real.plan ?? live.plan)(pausedLog ?? live.log);
  return ofPlan[view](live.plan);
}

export function canShowOnly({ view }: ExplorerState): boolean {
  return view === "Packages" || view === "Filters" || view === "Conditions";
}
