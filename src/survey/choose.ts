import { PACKAGE } from "../model/built-ins.js";
import type { Plan } from "../plan/plan.js";
import type { PlanOptions } from "../plan/planner.js";
import type { Project } from "../source/project.js";

/** Gives nothing for a project that is to be planned, and then loads none of the survey's code. */
export async function surveyIfForeign(
  project: Project,
  { entries, packages = [] }: PlanOptions,
): Promise<Plan | undefined> {
  const isOurs = entries !== undefined || packages.length > 0 || importsBeanscope(project);
  const survey = isOurs ? undefined : await surveyOf(project);
  if (!survey) project.lookFor("declared");
  return survey;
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
