// `check --all-profiles`: a plan for each profile, and each of their problems once.
import { planOrSurvey } from "../application/main/launch.js";
import { addTo } from "../model/multimap.js";
import { namedProfiles } from "../plan/named-profiles.js";
import type { Problem } from "../plan/plan.js";
import { fileAndLine } from "../source/position.js";
import { contained } from "./in-process.js";
import type { Planned } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

/** By the profile's name. The first is the plan that `check` makes anyway. */
export type ProfilePlans = ReadonlyMap<string, Planned>;

export interface ProfileProblem {
  /** With only those of its places that all of `profiles` have. */
  readonly problem: Problem;
  readonly profiles: readonly string[];
  /** The first plan that has it, and the problem as it stands there. */
  readonly planned: Planned;
  readonly original: Problem;
}

type Place = Pick<Problem, "message" | "at" | "link">;

export async function planEachProfile(
  first: Planned,
  invocation: Invocation,
): Promise<ProfilePlans> {
  const { planOptions } = invocation;
  const { project, host } = first;
  const plans = new Map([[planOptions.profiles?.join("+") || "default", first]]);
  // A profile's XML or files may name further ones.
  for (const { plan, options } of plans.values()) {
    for (const name of namedProfiles(project, options, plan)) {
      if (plans.has(name)) continue;
      const given = { ...planOptions, profiles: [name] };
      plans.set(name, { ...first, ...(await contained(() => planOrSurvey(project, given, host))) });
    }
  }
  return plans;
}

/** Errors first. */
export function problemsAcross(plans: ProfilePlans): ProfileProblem[] {
  const all = [...plans].flatMap(([name, planned]) =>
    planned.plan.problems.map((original) => ({ name, planned, original })),
  );
  const profilesAt = new Map<string, string[]>();
  for (const { name, original } of all)
    for (const place of placesOf(original)) addTo(profilesAt, keyOf(original, place), name);

  const found = all.flatMap(({ name, planned, original }) => {
    const groups = new Map<string, { place: Place; profiles: string[] }[]>();
    for (const place of placesOf(original)) {
      const profiles = [...new Set(profilesAt.get(keyOf(original, place)))];
      if (profiles[0] === name) addTo(groups, profiles.join(), { place, profiles });
    }
    return [...groups.values()].flatMap(([head, ...others]): ProfileProblem[] => {
      if (!head) return [];
      const problem = { ...original, ...head.place, alike: others.map(({ place }) => place) };
      return [{ problem, profiles: head.profiles, planned, original }];
    });
  });
  return ["error", "warning"].flatMap((weight) =>
    found.filter(({ problem }) => problem.severity === weight),
  );
}

function placesOf({ message, at, link, alike = [] }: Problem): Place[] {
  return [{ message, at, link }, ...alike];
}

function keyOf({ severity, code }: Problem, { at, message }: Place): string {
  return `${severity} ${code} ${fileAndLine(at)}:${at.column} ${message}`;
}
