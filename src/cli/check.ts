import { githubAnnotations } from "../explain/github.js";
import type { CheckJson } from "../explain/json.js";
import { printableJson } from "../explain/printable.js";
import { problemJson, reportVersion } from "../explain/report-json.js";
import { planSummary } from "../explain/report-text.js";
import type { Problem } from "../plan/plan.js";
import { projectPath } from "../source/files.js";
import { repositoryAround } from "./git/repository.js";
import { print } from "./output.js";
import { type Planned, planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { problemsWithFixes } from "./shown-fixes.js";

export async function check(invocation: Invocation): Promise<number> {
  const planned = await planOnce({ ...invocation, jsonIfHung });
  const { json, format, strict } = invocation.flags;
  print(format === "github" ? annotations(planned) : await withFixes(planned, json));
  return planned.plan.problems.some(({ severity }) => strict || severity === "error") ? 1 : 0;
}

function jsonIfHung(problem: Problem): CheckJson {
  return { version: reportVersion, problems: [problemJson(problem)] };
}

async function withFixes(planned: Planned, json = false): Promise<string> {
  const { plan } = planned;
  const shown = await problemsWithFixes(planned);
  if (!json) return [...shown.texts, planSummary(plan)].join("\n\n");
  const problems = plan.problems.map((problem) => problemJson(problem, shown.fixesJson(problem)));
  return printableJson({
    version: reportVersion,
    survey: plan.survey,
    problems,
    ...shown.boundJson,
  } satisfies CheckJson);
}

function annotations({ plan, project }: Planned): string {
  // Without git, actions/checkout downloads the files and leaves no repository.
  const root = repositoryAround(project.root) ?? process.env.GITHUB_WORKSPACE ?? process.cwd();
  const folder = projectPath(root, project.root);
  const lines = plan.problems.flatMap((problem) => githubAnnotations(problem, folder));
  return [...lines, planSummary(plan)].join("\n");
}
