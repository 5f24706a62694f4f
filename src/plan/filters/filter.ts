import {
  type AnnotationType,
  findCarried,
  showCarried,
  writtenAt,
} from "../../model/annotation.js";
import { builtInId, builtInNamed } from "../../model/built-ins.js";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { remembered } from "../../model/remembered.js";
import { fits, idsIn, showType, simpleNameOf, type Type } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import type { Answer } from "../extensions/extensions.js";
import { classMetadata } from "../extensions/metadata.js";
import type { FilterOutcome, Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { matchesTypePattern, parseTypePattern, type PatternSubject } from "./aspectj.js";

/** One thing that a filter looks for. It gives what it saw in a class that matches. */
export interface Matcher {
  readonly subject: string;
  match(candidate: ProjectClass): Answer<Note | undefined>;
}

/** It matches a class if any of its matchers does. */
export interface Filter {
  readonly type: FilterOutcome["type"];
  readonly at: Position;
  readonly matchers: readonly Matcher[];
}

function matcher(subject: string, match: (candidate: ProjectClass) => Note | undefined): Matcher {
  return { subject, match: (candidate) => ({ ok: true, value: match(candidate) }) };
}

export function annotationMatcher(type: Pick<AnnotationType, "id">): Matcher {
  const builtIn = builtInNamed(type.id);
  return matcher(`@${simpleNameOf(type)}`, ({ annotations, usage }) => {
    if (builtIn && !usage.annotations.has(builtIn)) return undefined;
    const carried = findCarried(annotations, type.id);
    return (
      carried && { reason: `the class carries ${showCarried(carried)}`, at: writtenAt(carried) }
    );
  });
}

const component = annotationMatcher({ id: builtInId("Component") });

/** That of the default filter. Nearly every class matches it, in plan after plan. */
export const stereotypeMatcher: Matcher = { ...component, match: remembered(component.match) };

export function assignableMatcher({ hierarchy }: Model, wanted: Type): Matcher {
  return matcher(showType(wanted), ({ type, at }) => {
    const supertypes = hierarchy.supertypesOf(type);
    if (!fits(supertypes, wanted)) return undefined;
    const id = idsIn(wanted).find((each) => supertypes.some((known) => known.id === each));
    const steps = hierarchy
      .routeBetween(type, id ?? type.id)
      .map((step) => `${step.relation} ${showType(step.type)}`);
    return { reason: `the class ${steps.join(", which ") || "is that very type"}`, at };
  });
}

export function aspectjMatcher(
  { model, problems }: Planning,
  text: string,
  at: Position,
): Matcher[] {
  const parsed = parseTypePattern(text);
  if (!parsed.ok) {
    const message = `"${text}" is not an AspectJ type pattern: ${parsed.reason}, at character ${parsed.offset + 1}`;
    problems.error({ code: "invalid-filter", message, at });
    return [];
  }
  const describe = (type: Type & { name: string }): PatternSubject => ({
    name: type.name,
    annotations: (model.classOf(type)?.annotations ?? []).map((each) => each.type.name),
    get supertypes(): PatternSubject[] {
      return model.hierarchy.supertypesOf(type).slice(1).map(describe);
    },
  });
  return [
    matcher(`"${text}"`, (candidate) =>
      matchesTypePattern(parsed.pattern, describe(candidate.type))
        ? { reason: `${candidate.name} matches "${text}"`, at: candidate.at }
        : undefined,
    ),
  ];
}

export async function customMatcher(
  planning: Planning,
  filter: ProjectClass,
  at: Position,
): Promise<Matcher> {
  const { extensions } = planning;
  const use = { title: `the filter ${filter.simpleName}`, at };
  const instance = await extensions.instance(filter, use);
  const method = filter.methods.find(({ name }) => name === "match");
  const seen = { reason: `${filter.simpleName}.match() returned true`, at: (method ?? filter).at };
  return {
    subject: filter.simpleName,
    match(candidate) {
      const call = { use, method: "match", args: [classMetadata(planning, candidate)] };
      return extensions.call(instance, call, (result) => (result ? seen : undefined));
    },
  };
}
