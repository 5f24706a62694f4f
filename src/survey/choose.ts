import { PACKAGE } from "../model/built-ins.js";
import type { Plan } from "../plan/plan.js";
import { type PlanningHost, type PlanOptions, planProject } from "../plan/planner.js";
import type { Project } from "../source/project.js";

/** Plans a project that uses beanscope, and surveys any other. Only then is that code loaded. */
export async function planOrSurvey(
  project: Project,
  options: PlanOptions,
  host: PlanningHost,
): Promise<Plan> {
  const isAskedFor = options.entries !== undefined || Boolean(options.packages?.length);
  const survey = isAskedFor || importsBeanscope(project) ? undefined : await surveyOf(project);
  if (survey) return survey;
  project.lookFor("declared");
  return planProject(project, options, host);
}

async function surveyOf(project: Project): Promise<Plan | undefined> {
  project.focus(undefined);
  project.lookFor("likely");
  if (project.layout.files.length === 0 || importsBeanscope(project)) return undefined;
  const { surveyProject } = await import("./survey.js");
  return surveyProject(project);
}

function importsBeanscope(project: Project): boolean {
  return project.layout.files.some((file) => {
    const { imports, exports, starExports } = project.facts(file);
    const named = [...imports.values(), ...exports.values()].filter(
      (each) => typeof each !== "string",
    );
    return [...named.map(({ specifier }) => specifier), ...starExports].some(
      (specifier) => specifier.split("/")[0] === PACKAGE,
    );
  });
}
