// From what `run` is given to a plan and the code that goes with it.
import { problemText } from "../explain/text.js";
import type { Plan } from "../plan/plan.js";
import { type PlanOptions, planProject } from "../plan/planner.js";
import type { TestChanges } from "../plan/planning.js";
import { identifyEntries } from "./entry-classes.js";
import { modelOfFiles } from "./evaluated-files.js";
import { type ContextOptions, type ContextSource, partsOf, propertiesIn } from "./options.js";
import type { Origin } from "./origin.js";
import { findSite } from "./sites/find-site.js";
import type { Site } from "./sites/site.js";

export interface OpenedApplication extends Site {
  readonly planOptions: PlanOptions;
}

export async function openApplication(
  source: ContextSource,
  options: ContextOptions,
  origin: Origin,
): Promise<OpenedApplication> {
  const hasClasses = partsOf(source).classes.length > 0;
  const site = await findSite(origin, { dir: options.dir, hasClasses });
  return { ...site, planOptions: await planOptionsFor(site, source, options) };
}

export async function planOptionsFor(
  site: Omit<Site, "lines">,
  source: ContextSource,
  { properties, profiles = [], args = [] }: ContextOptions,
): Promise<PlanOptions> {
  const { classes, xml, packages } = partsOf(source);
  return {
    entries: [...(await identifyEntries(site, classes)), ...xml],
    packages,
    properties: { ...properties, ...propertiesIn(args) },
    profiles: [profiles].flat(),
  };
}

/** Throws with every problem that stops the start. */
export async function planApplication(
  opened: OpenedApplication,
  test?: TestChanges,
): Promise<Plan> {
  const { project, planOptions, code, lines } = opened;
  const plan = await planProject(project, planOptions, { code, test });
  const blocking = plan.problems
    .filter(({ stopsStart }) => stopsStart)
    .map((problem) => problemText(problem, lines));
  if (blocking.length > 0)
    throw new Error(`the application cannot start\n\n${blocking.join("\n\n")}\n`);
  return { ...plan, typeCalls: [...plan.typeCalls, ...typeCallsBeside(opened)] };
}

/** The `typeOf<T>()` calls of callers that are not scanned, such as a test. */
function typeCallsBeside({ project, callers }: Site): Plan["typeCalls"] {
  const files = callers.filter(
    (file) => !project.layout.files.includes(file) && project.facts(file).typeCalls.length > 0,
  );
  return modelOfFiles(project, files).typeCalls();
}
