import type { Class } from "../annotations/index.js";
import { type ContextSource, partsOf } from "../application/options.js";
import { planApplication, planOptionsFor } from "../application/plan-application.js";
import type { Site } from "../application/sites/site.js";
import type { ProjectCode } from "../model/project-code.js";
import type { Plan } from "../plan/plan.js";
import type { TestChanges } from "../plan/planning.js";
import { type Position, wholeProject } from "../source/position.js";
import type { TestContextOptions } from "./create-test-context.js";
import { ClassFinder } from "./find-class.js";
import { replaceBeans } from "./replace-beans.js";
import { scanLimits } from "./scan-limits.js";
import { targetOf } from "./targets.js";
import { replacementsFile, TestSources } from "./test-sources.js";

export async function planTest(
  source: ContextSource,
  options: TestContextOptions,
  { site, callSites }: { site: Site; callSites: readonly Position[] },
): Promise<{ plan: Plan; code: ProjectCode }> {
  const [at = wholeProject] = callSites;
  const { classes, xml, packages } = partsOf(source);
  const replacements = [options.replacements ?? []].flat();
  const project = new TestSources(
    site.project,
    callSites.map(({ file }) => file),
  );
  const finder = new ClassFinder(project, site.code, callSites);

  async function enter(value: Class): Promise<string> {
    const found = await finder.find(value);
    if (!found)
      throw new Error(`${value.name} cannot be in the test's context: ${site.lacksEntry}`);
    project.handOver(found, value);
    return found.id;
  }
  const entries = [];
  for (const each of [...classes, ...partsOf(options.imports ?? []).classes])
    entries.push(await enter(each));
  const targets = await Promise.all(
    replacements.map((each) => targetOf(each, { site, finder, at })),
  );
  project.exports.set(replacementsFile, { ...replacements.map(({ instance }) => instance) });

  const test: TestChanges = {
    leavesOut: scanLimits(project.own, options.packages, at),
    replaceBeans: (planning) => replaceBeans(planning, targets),
  };
  const code = project.codeOver(site.code);
  const common = await planOptionsFor(site, { packages }, options);
  const planOptions = { ...common, entries: [...xml, ...entries] };
  return { plan: await planApplication({ ...site, project, code, planOptions }, { test }), code };
}
