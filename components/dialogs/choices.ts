// What `w` offers.
import { isProfileName } from "../../src/environment/activation.js";
import { guardedTitle } from "../../src/explain/titles.js";
import { remembered } from "../../src/model/remembered.js";
import type { Plan } from "../../src/plan/plan.js";
import type { ExplorerState } from "../navigation/state.js";
import { describe, isAboutTheSame, type Supposition } from "./suppositions.js";

/** Those in force come first. Text narrows the list, and may itself be a profile or a property. */
export function choicesFor({ live, suppositions }: ExplorerState, text: string): Supposition[] {
  const typed = text.trim();
  const equals = typed.indexOf("=");
  if (equals >= 0) {
    const [id, value] = [typed.slice(0, equals).trim(), typed.slice(equals + 1).trim()];
    return id === "" ? [] : [{ kind: "property", id, value }];
  }
  const offered = live.plan ? choicesIn(live.plan) : [];
  const all = [
    ...suppositions,
    ...offered.filter((choice) => !suppositions.some((each) => isAboutTheSame(each, choice))),
  ];
  if (typed === "") return all;

  const profile: Supposition = { kind: "profile", id: typed, isActive: true };
  const known = all.filter((each) => isAboutTheSame(each, profile));
  const matches = all.filter(
    (each) =>
      !known.includes(each) &&
      `${each.kind} ${describe(each)[0]}`.toLowerCase().includes(typed.toLowerCase()),
  );
  const isNew = known.length === 0 && isProfileName(typed) && !/[\s,]/.test(typed);
  return [...known, ...matches, ...(isNew ? [profile] : [])];
}

export const choicesIn = remembered((plan: Plan): Supposition[] => [
  ...[
    ...new Set([...plan.profiles, ...plan.conditions.flatMap(({ title }) => profilesIn(title))]),
  ].map((id): Supposition => ({ kind: "profile", id, isActive: !plan.profiles.includes(id) })),
  ...plan.scans
    .filter(({ notRun }) => !notRun)
    .flatMap(({ filters, declaredBy }) =>
      filters.map(({ id, role, subject }): Supposition => ({
        kind: "filter",
        id,
        title: `${role} ${subject} of ${declaredBy}`,
      })),
    ),
  ...plan.conditions.map((each): Supposition => ({
    kind: "condition",
    id: each.id,
    title: `${each.title} on ${guardedTitle(plan, each)}`,
    match: each.result.outcome !== "passed",
  })),
]);

/** The names in `@Profile("a & !b")` or `<beans profile="a, b">`. */
function profilesIn(title: string): string[] {
  const expressions = /^(?:@Profile\(|<beans profile=)(.*).$/.exec(title)?.[1];
  return expressions?.match(/[^\s"!&|(),;\\]+/g) ?? [];
}
