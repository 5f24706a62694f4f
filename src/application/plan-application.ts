// From what `run` is given to a plan and the code that goes with it.
import { problemText } from "../explain/text.js";
import { plannedTypeCalls } from "../plan/package-offers.js";
import type { Plan } from "../plan/plan.js";
import { type PlanningHost, type PlanOptions, planProject } from "../plan/planner.js";
import { identifyEntries } from "./entry-classes.js";
import { modelOfFiles } from "./evaluated-files.js";
import { type ContextOptions, type ContextSource, givenEnvironment, partsOf } from "./options.js";
import type { Origin } from "./origin.js";
import type { QuickStart } from "./prepared/quick-start.js";
import { siteAt } from "./sites/find-site.js";
import type { Site } from "./sites/site.js";
import type { Whereabouts } from "./sites/whereabouts.js";

export interface OpenedApplication extends Site {
  readonly planOptions: PlanOptions;
}

export async function planAt(
  place: Whereabouts,
  source: ContextSource,
  options: ContextOptions,
  { origin, deployment, begun }: Partial<QuickStart> & { origin: Origin },
): Promise<{ plan: Plan; code: Site["code"] }> {
  const site = await siteAt(place, origin, deployment);
  const planOptions = await planOptionsFor(site, source, options);
  const plan = await planApplication({ ...site, planOptions }, begun);
  // A deployment's flags and variables are seen by no command that would report them.
  for (const problem of plan.problems.filter(({ code }) => code === "unused-setting"))
    console.warn(`${problemText(problem, site.lines)}\n`);
  return { plan, code: site.code };
}

export async function planOptionsFor(
  site: Omit<Site, "lines">,
  source: ContextSource,
  options: ContextOptions,
): Promise<PlanOptions> {
  const { classes, xml, packages } = partsOf(source);
  return {
    entries: [...(await identifyEntries(site, classes)), ...xml],
    packages,
    ...givenEnvironment(options),
  };
}

/** Throws with every problem that stops the start. */
export async function planApplication(
  opened: OpenedApplication,
  host: Omit<PlanningHost, "code"> = {},
): Promise<Plan> {
  const { project, planOptions, code, lines } = opened;
  const plan = await planProject(project, planOptions, { ...host, code });
  const blocking = plan.problems
    .filter(({ stopsStart }) => stopsStart)
    .map((problem) => problemText(problem, lines));
  if (blocking.length > 0)
    throw new Error(`the application cannot start\n\n${blocking.join("\n\n")}\n`);
  return { ...plan, typeCalls: [...plan.typeCalls, ...typeCallsBeside(opened, plan)] };
}

/** The `typeOf<T>()` calls of callers that are not scanned, such as a test. */
function typeCallsBeside({ project, callers }: Site, plan: Plan): Plan["typeCalls"] {
  const files = callers.filter(
    (file) => !project.layout.files.includes(file) && project.facts(file).typeCalls.length > 0,
  );
  return plannedTypeCalls(modelOfFiles(project, files), plan.definitions);
}
