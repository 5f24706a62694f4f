// TypeExcludeFilter and AutoConfigurationExcludeFilter, which the planner answers for itself.
import { builtInId } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Position } from "../../source/position.js";
import { autoConfigurationsOf } from "../auto-configuration/list.js";
import { hasRole } from "../bean-type.js";
import { constructedClassOf } from "../draft.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { annotationMatcher, customMatcher, type Filter, type Matcher } from "./filter.js";

interface StandardMatcher extends Matcher {
  /** The user's filters that it asks. */
  readonly delegates: readonly ProjectClass[];
}

export function isStandard(matcher: Matcher): matcher is StandardMatcher {
  return "delegates" in matcher;
}

const testComponent = annotationMatcher({ id: builtInId("TestComponent") });
const autoConfiguration = annotationMatcher({ id: builtInId("AutoConfiguration") });

/** The exclude filters of an application's scan. */
export async function standardFilters(planning: Planning, at: Position): Promise<Filter[]> {
  const matchers = [await typeExcludeMatcher(planning, at), autoConfigurationMatcher(planning)];
  return matchers.map((each) => ({ type: "custom", at, matchers: [each] }));
}

/** The matcher for a class that a custom filter names, if it is one of the two. */
export async function standardMatcher(
  planning: Planning,
  id: string,
  at: Position,
): Promise<Matcher | undefined> {
  if (id === builtInId("TypeExcludeFilter")) return typeExcludeMatcher(planning, at);
  return id === builtInId("AutoConfigurationExcludeFilter")
    ? autoConfigurationMatcher(planning)
    : undefined;
}

export function asTestComponent(candidate: ProjectClass): Note | undefined {
  const answer = testComponent.match(candidate);
  return answer.ok ? answer.value : undefined;
}

export function asAutoConfiguration(
  { model }: Planning,
  candidate: ProjectClass,
): Note | undefined {
  const at = autoConfigurationsOf(model).listed.get(candidate);
  if (at) return { reason: "the class is listed as an auto-configuration", at };
  const answer = autoConfiguration.match(candidate);
  return answer.ok ? answer.value : undefined;
}

/** The subclasses of TypeExcludeFilter among the definitions so far. */
export function typeExcludeBeans({ model, registry }: Planning): ProjectClass[] {
  return registry
    .all()
    .filter((draft) => hasRole(draft, model, "TypeExcludeFilter"))
    .flatMap((draft) => constructedClassOf(draft) ?? [])
    .filter(({ facts }) => facts.superclass);
}

function autoConfigurationMatcher(planning: Planning): StandardMatcher {
  return {
    subject: "AutoConfigurationExcludeFilter",
    delegates: [],
    match: (candidate) => ({ ok: true, value: asAutoConfiguration(planning, candidate) }),
  };
}

async function typeExcludeMatcher(planning: Planning, at: Position): Promise<StandardMatcher> {
  const delegates = typeExcludeBeans(planning);
  const matchers = [testComponent];
  for (const each of delegates) matchers.push(await customMatcher(planning, each, at));
  return {
    subject: "TypeExcludeFilter",
    delegates,
    match(candidate) {
      let unknown: ReturnType<Matcher["match"]> | undefined;
      for (const matcher of matchers) {
        const answer = matcher.match(candidate);
        if (!answer.ok) unknown ??= answer;
        else if (answer.value) return answer;
      }
      return unknown ?? { ok: true, value: undefined };
    },
  };
}
