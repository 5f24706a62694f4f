import type { OneOrMany } from "../annotations/index.js";
import type { Report } from "../explain/json.js";
import { reportJson } from "../explain/report-json.js";
import { fixesJsonOf } from "../fix/fix-text.js";
import { surveyFixes } from "../fix/repair.js";
import { Project } from "../source/project.js";
import { refuseUnknownOptions } from "./known-options.js";
import { planOrSurvey } from "./main/launch.js";
import { type ContextOptions, givenEnvironment } from "./options.js";
import { loaderSetupOf, projectLoader } from "./project-loader.js";

/** The options of the command line. */
export interface ReadPlanOptions {
  /** The project's folder. By default, the working directory. */
  readonly dir?: string;
  /** A class, by its name or its file, or an XML file. By default, the `@Application`. */
  readonly entry?: string;
  /** Packages to scan besides. */
  readonly scan?: OneOrMany<string>;
  readonly profiles?: OneOrMany<string>;
  readonly properties?: ContextOptions["properties"];
  /** With `false`, none of the project's code runs. Otherwise its extension points do, in this process. */
  readonly exec?: boolean;
}

/** What `beanscope report --json` prints. Nothing is started, and a fault of the project is among its problems. */
export async function readPlan(options: ReadPlanOptions = {}): Promise<Report> {
  await refuseUnknownOptions("readPlan", options, {
    dir: true,
    entry: true,
    scan: true,
    profiles: true,
    properties: true,
    exec: true,
  });
  const { dir = ".", entry, scan = [], profiles, properties, exec = true } = options;
  const project = new Project(dir);
  const planOptions = {
    entries: entry === undefined ? undefined : [entry],
    packages: [scan].flat(),
    ...givenEnvironment({ profiles, properties }),
  };
  const host = { code: exec ? projectLoader(loaderSetupOf(project)) : undefined };
  const planned = await planOrSurvey(project, planOptions, host);
  const { fixesJson, boundJson } = fixesJsonOf(await surveyFixes({ project, host, ...planned }));
  // As in JSON, a field with no value is absent.
  return JSON.parse(JSON.stringify({ ...reportJson(planned.plan, fixesJson), ...boundJson }));
}
