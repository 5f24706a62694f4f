import { PACKAGE } from "../model/built-ins.js";
import type { Plan } from "../plan/plan.js";
import {
  type PlannedProject,
  type PlanningHost,
  type PlanOptions,
  planProject,
} from "../plan/planner.js";

/** Plans a project that uses beanscope, and surveys any other. Only then is that code loaded. */
export async function planOrSurvey(
  project: PlannedProject,
  options: PlanOptions,
  host: PlanningHost,
): Promise<Plan> {
  const isAskedFor = options.entries !== undefined || Boolean(options.packages?.length);
  if (isAskedFor || project.layout.files.length === 0 || importsBeanscope(project))
    return planProject(project, options, host);
  const { surveyProject } = await import("./survey.js");
  return surveyProject(project) ?? planProject(project, options, host);
}

function importsBeanscope(project: PlannedProject): boolean {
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
