// Starts from a plan that the build has prepared, if all that planning asked is answered as it was.
import { assembleEnvironment, type EnvironmentOptions } from "../../environment/assemble.js";
import { ProjectEnvironment } from "../../environment/environment.js";
import { idleSettings } from "../../environment/known-settings.js";
import type { Home } from "../../environment/resources.js";
import { type ExportRef, isExport } from "../../model/project-code.js";
import type { Blueprint, Injection } from "../../plan/blueprint.js";
import type { PlanningHost } from "../../plan/planner.js";
import { type ContextOptions, type ContextSource, givenEnvironment, partsOf } from "../options.js";
import type { Origin } from "../origin.js";
import { type Deployment, deploymentOf } from "../sites/deployment.js";
import type { Outline } from "../sites/outline.js";
import type { Built } from "../sites/whereabouts.js";
import { answerTo, type Surroundings, valueOf } from "./answers.js";
import { AskedConditions } from "./asked-conditions.js";
import { type Course, type LateText, type Part, PartReader } from "./format.js";
import type { PreparedPlans } from "./packed-blueprint.js";
import { unpackOutline } from "./packed-outline.js";
import { plansAt } from "./seal.js";
import { unpackBlueprint } from "./unpack-blueprint.js";

/** Without a blueprint, the planner goes on from what has been done. */
export interface QuickStart {
  readonly deployment: Deployment;
  readonly blueprint?: Blueprint;
  readonly begun?: Pick<PlanningHost, "environment" | "asked">;
}

export async function quickStart(
  built: Built,
  source: ContextSource,
  options: ContextOptions,
  origin: Origin,
): Promise<QuickStart | undefined> {
  const text = plansAt(built);
  if (text === undefined) return undefined;
  const parts = new PartReader(text);
  const plans = parts.last<PreparedPlans>();
  const outline = unpackOutline(plans.outline);
  const deployment = deploymentOf(built, outline, origin);
  // The types that an unscanned caller names are in no plan.
  const isForeseen = deployment.callers.every((file) => outline.map.scanned.includes(file));
  if (!isForeseen || !(await isEntry(source, plans.entry, deployment))) return { deployment };

  const homes = homesIn(outline);
  const environment = await environmentIn(deployment, {
    home: homes[0],
    modules: homes,
    ...givenEnvironment(options),
  });
  if (!environment) return { deployment };
  const conditions = new AskedConditions(deployment.code, environment);
  const begun = { environment: new ProjectEnvironment(environment.toData()), asked: conditions };
  const result = await follow(parts, plans.courses, {
    environment,
    files: deployment,
    homes,
    conditions,
  });
  if (result === undefined) return { deployment, begun };

  const packed = parts.get(result);
  const values = new Map<Part<LateText>, Injection>();
  for (const part of packed.texts) {
    const value = valueOf(parts.get(part), environment);
    if (!value) return { deployment, begun };
    values.set(part, value);
  }
  // Only the planner can tell which of these deserve a warning.
  if (idleSettings(environment, { usesMappers: false }).length > 0) return { deployment, begun };
  return { deployment, blueprint: unpackBlueprint(parts, packed, environment.toData(), values) };
}

async function isEntry(
  source: ContextSource,
  entry: ExportRef,
  { code, callers }: Deployment,
): Promise<boolean> {
  const { classes } = partsOf(source);
  if (classes.length !== 1) return false;
  for (const caller of callers) {
    await code.meet(caller);
    if (code.loaded(entry.file) !== undefined) return isExport(code, entry, classes[0]);
  }
  return false;
}

function homesIn({ modules: [own, ...others] }: Outline): [Home, ...Home[]] {
  return [
    { ...own, role: "application" },
    ...others.map((each): Home => ({ ...each, role: "dependency" })),
  ];
}

/** The parsers are loaded only if there is something for them. Gives nothing if there is a problem. */
async function environmentIn(
  files: Deployment,
  options: EnvironmentOptions,
): Promise<ProjectEnvironment | undefined> {
  let needsMore = false;
  const more = (): undefined => void (needsMore = true);
  const bare = assembleEnvironment(
    {
      read: (file) => files.read(file) && more(),
      readTree: more,
      readInline: () => more() ?? { documents: [], faults: [] },
      foldersIn: more,
    },
    options,
  );
  const { environment, faults, warnings } = needsMore
    ? (await import("../../environment/load.js")).loadEnvironment(files.root, files, options)
    : bare;
  return faults.length + warnings.length === 0 ? environment : undefined;
}

/** Planning is deterministic, so courses that have had the same answers ask the same thing next. */
async function follow<Result>(
  parts: PartReader,
  courses: readonly Course<Result>[],
  around: Surroundings,
): Promise<Result | undefined> {
  let open = courses;
  for (let step = 0; open[0]; step++) {
    const question = open[0].questions[step];
    if (question === undefined) return open[0].result;
    const answer = await answerTo(parts.get(question), around);
    if (answer === undefined) break;
    open = open.filter(({ answers }) => answers[step] === (answer ? "y" : "n"));
  }
  return undefined;
}
