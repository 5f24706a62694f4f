// Plans at the build, for the likeliest environments, so that a start in one of those need not.
import { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { allPointsOf, isUnresolved } from "../../plan/blueprint.js";
import { applicationsIn, classesMeantBy } from "../../plan/find-entries.js";
import type { Plan } from "../../plan/plan.js";
import { planProject } from "../../plan/planner.js";
import type { ProjectFiles } from "../../source/files.js";
import { NotJson, PartWriter } from "../prepared/format.js";
import type { PreparedPlans } from "../prepared/packed-blueprint.js";
import { packOutline } from "../prepared/packed-outline.js";
import { indexedSources, openIndex } from "../sites/indexed-project.js";
import { outlineOf } from "../sites/outline-of.js";
import { packBlueprint } from "./pack-blueprint.js";
import { Supposition } from "./supposition.js";

/** `obstacle` completes "since …". */
export type Prepared =
  { readonly text: string; readonly count: number } | { readonly obstacle: string };

/** Each plan adds to the build's time, in proportion to the classes. */
const budget = { classes: 8000, fewest: 2, most: 32 };

/** It plans from the index's text, as start-up would. So a plan holds nothing that the index does not. */
export async function preparePlans(
  indexText: string,
  project: ProjectFiles & { readonly root: string },
  entries: readonly string[] | undefined,
): Promise<Prepared> {
  const index = openIndex(indexText, "the new index");
  const sources = indexedSources(index);
  const model = new Model(sources);
  const entry = onlyEntry(model, entries);
  if (!entry?.exportRef) return { obstacle: "there is not just one exported entry class" };

  const parts = new PartWriter();
  const courses: PreparedPlans["courses"][number][] = [];
  const obstacles: string[] = [];
  const affordable = Math.floor(budget.classes / model.classes.length);
  const most = Math.max(budget.fewest, Math.min(budget.most, affordable));
  // What to suppose, against the likelier answers: first nothing, then one thing, then two.
  const suppositions = new Map<string, readonly string[]>([["", []]]);
  for (const contrary of suppositions.values()) {
    const ahead = new Supposition(model, project, contrary);
    const read = (): undefined => void (ahead.obstacle ??= "planning reads an XML file");
    const plan = await planProject(
      { ...sources, root: project.root, read },
      { entries: [entry.id] },
      { ahead, environment: ahead.environment },
    );
    const course = ahead.obstacle ?? obstacleIn(plan) ?? courseOf(parts, ahead, plan);
    if (typeof course === "string") obstacles.push(course);
    else courses.push(course);
    // Only an error is likely to go away under other answers.
    if (courses.length === 0 && (ahead.obstacle ?? skippedCodeIn(plan)) !== undefined) break;
    for (const choice of [...ahead.choices].sort(profilesFirst)) {
      const next = [...new Set([...contrary, choice])].sort();
      if (suppositions.size < most) suppositions.set(next.join("\n"), next);
    }
  }
  if (courses.length === 0) return { obstacle: obstacles[0] ?? "" };
  const outline = packOutline(outlineOf(index, sources));
  const plans: PreparedPlans = { outline, entry: entry.exportRef, courses };
  return { text: parts.text(plans), count: courses.length };
}

function onlyEntry(model: Model, entries: readonly string[] | undefined): ProjectClass | undefined {
  const classes =
    entries?.flatMap((each) => classesMeantBy(model, each)) ??
    applicationsIn(model).filter(({ module }) => module.role === "application");
  return classes.length === 1 ? classes[0] : undefined;
}

function profilesFirst(a: string, b: string): number {
  const rank = (choice: string): number => Number(!choice.startsWith(`{"kind":"profile"`));
  return rank(a) - rank(b);
}

function skippedCodeIn({ problems }: Plan): string | undefined {
  const skipped = problems.find(({ code }) => code === "not-executed");
  return skipped?.message.replace(/ was not run.*/s, " has to run");
}

/** The words for a fault may depend on the environment, so only the planner can give them. */
function obstacleIn(plan: Plan): string | undefined {
  const isFaulty =
    plan.problems.some(({ stopsStart }) => stopsStart) ||
    plan.definitions.flatMap(allPointsOf).some(({ injection }) => isUnresolved(injection));
  return skippedCodeIn(plan) ?? (isFaulty ? "it has faults while no property is set" : undefined);
}

function courseOf(
  parts: PartWriter,
  { asked, texts }: Supposition,
  plan: Plan,
): PreparedPlans["courses"][number] | string {
  try {
    return {
      questions: asked.map(({ question }) => parts.add(question)),
      answers: asked.map(({ answer }) => (answer ? "y" : "n")).join(""),
      result: parts.add(packBlueprint(parts, plan, texts)),
    };
  } catch (error) {
    if (error instanceof NotJson) return error.message;
    throw error;
  }
}
