import { githubAnnotations } from "../explain/github.js";
import type { CheckJson } from "../explain/json.js";
import { printableJson } from "../explain/printable.js";
import { problemJson, reportVersion } from "../explain/report-json.js";
import { planSummary } from "../explain/report-text.js";
import type { Problem } from "../plan/plan.js";
import { projectPath } from "../source/files.js";
import { planEachProfile, problemsAcross } from "./all-profiles.js";
import { profilesOutput, profileSummaries, withProfiles } from "./check-profiles.js";
import { repositoryAround } from "./git/repository.js";
import { print } from "./output.js";
import { type Planned, planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { problemsWithFixes } from "./shown-fixes.js";

export async function check(invocation: Invocation): Promise<number> {
  const planned = await planOnce({ ...invocation, jsonIfHung });
  const { strict, allProfiles } = invocation.flags;
  const report = allProfiles && !planned.plan.survey ? reportEachProfile : reportOne;
  const problems = await report(planned, invocation);
  return problems.some(({ severity }) => strict || severity === "error") ? 1 : 0;
}

async function reportOne(planned: Planned, { flags }: Invocation): Promise<readonly Problem[]> {
  const { plan } = planned;
  if (flags.format === "github") print(annotations(planned, plan.problems, planSummary(plan)));
  else print(await withFixes(planned, flags.json));
  return plan.problems;
}

async function reportEachProfile(first: Planned, invocation: Invocation): Promise<Problem[]> {
  const { format, json } = invocation.flags;
  const plans = await planEachProfile(first, invocation);
  const found = problemsAcross(plans);
  const problems = found.map((each) => withProfiles(each, plans));
  if (format === "github") print(annotations(first, problems, profileSummaries(plans)));
  else print(await profilesOutput(plans, found, json));
  return problems;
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

function annotations({ project }: Planned, problems: readonly Problem[], summary: string): string {
  // Without git, actions/checkout downloads the files and leaves no repository.
  const root = repositoryAround(project.root) ?? process.env.GITHUB_WORKSPACE ?? process.cwd();
  const folder = projectPath(root, project.root);
  const lines = problems.flatMap((problem) => githubAnnotations(problem, folder));
  return [...lines, summary].join("\n");
}
