// What `check --all-profiles` prints.
import type { CheckJson } from "../explain/json.js";
import { printable, printableJson } from "../explain/printable.js";
import { problemJson, reportVersion } from "../explain/report-json.js";
import { planSummary } from "../explain/report-text.js";
import { columns, problemText } from "../explain/text.js";
import type { Problem } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import type { ProfilePlans, ProfileProblem } from "./all-profiles.js";
import type { Planned } from "./plan-once.js";
import { problemsWithFixes, type ShownProblems } from "./shown-fixes.js";

export async function profilesOutput(
  plans: ProfilePlans,
  problems: readonly ProfileProblem[],
  json = false,
): Promise<string> {
  const shown = new Map<Planned, ShownProblems>();
  for (const { planned } of problems)
    if (!shown.has(planned)) shown.set(planned, await problemsWithFixes(planned));
  const isCutShort = [...shown.values()].some(({ boundJson }) => boundJson.fixesCutShort);
  if (json)
    return printableJson({
      version: reportVersion,
      profiles: [...plans.keys()],
      problems: problems.map(({ problem, profiles, planned, original }) => ({
        ...problemJson(problem, shown.get(planned)?.fixesJson(original)),
        profiles,
      })),
      ...(isCutShort && { fixesCutShort: true }),
    } satisfies CheckJson);

  const texts = problems.map((each) => {
    const fixText = shown.get(each.planned)?.fixText(each.original) ?? "";
    return problemText(withProfiles(each, plans), each.planned.lines) + fixText;
  });
  const bound = isCutShort ? ["To stay quick, the search for fixes was cut short."] : [];
  return [...texts, ...bound, profileSummaries(plans)].join("\n\n");
}

/** Its other notes are those of the first of these profiles. */
export function withProfiles({ problem, profiles }: ProfileProblem, plans: ProfilePlans): Problem {
  const names = listOf(profiles, "and", profiles.length);
  const reason =
    profiles.length === 1
      ? `With the profile ${names}`
      : `With ${profiles.length === plans.size ? "every profile:" : "the profiles"} ${names}`;
  return { ...problem, notes: [{ reason }, ...problem.notes] };
}

export function profileSummaries(plans: ProfilePlans): string {
  const rows = [...plans].map(([name, { plan }]) => [printable(name), planSummary(plan)]);
  return columns(rows).join("\n");
}
