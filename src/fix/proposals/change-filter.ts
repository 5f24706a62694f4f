import { type Annotation, findCarried, is, itemsOf, nestedOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import type { FilterOutcome } from "../../plan/plan.js";
import {
  addToOption,
  changeRegex,
  changeString,
  removeValue,
} from "../../source/edits/arguments.js";
import { removeDecorator } from "../../source/edits/decorators.js";
import type { Draft } from "../../source/edits/draft.js";
import { isSamePlace } from "../../source/position.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { scanOption, writtenScans } from "./written-scans.js";

/** For each filter that drops the class: take a part out of it, remove it, or spare the class. */
export function relaxFilter(situation: Situation, subject: ProjectClass): Proposal[] {
  return writtenScans(situation).flatMap(({ outcome, annotation }) =>
    outcome.filters
      .filter(({ role, matched }) => role === "exclude" && matched.includes(subject.id))
      .flatMap((filter) => {
        const written = nestedOf(annotation, "excludeFilters").find(({ at }) =>
          isSamePlace(at, filter.at),
        );
        if (!written) return [];
        const name = `${filter.title} of ${outcome.declaredBy}`;
        return [
          ...dropPart(written, name),
          removeFilter(filter, outcome.declaredBy),
          ...unmark(written, subject),
          ...spare(written, filter, name, subject),
        ];
      }),
  );
}

export function removeFilter({ title, subject, at }: FilterOutcome, declaredBy: string): Proposal {
  return {
    title: `remove ${title}, ${subject}, from ${declaredBy}`,
    file: at.file,
    edit: (draft) => removeValue(draft, at),
  };
}

function dropPart(written: Annotation, name: string): Proposal[] {
  const parts = [...itemsOf(written, "classes"), ...itemsOf(written, "pattern")];
  return (parts.length > 1 ? parts : []).map((part) => {
    const shown =
      part.kind === "reference" && part.type.kind === "named"
        ? simpleNameOf(part.type)
        : part.kind === "regex"
          ? `/${part.source}/`
          : JSON.stringify(part.kind === "literal" ? part.value : "");
    const edit = (draft: Draft): void => removeValue(draft, part.at);
    return { title: `take ${shown} out of ${name}`, file: part.at.file, edit };
  });
}

/** Only a mark that means nothing else can go without changing what the class is. */
function unmark(written: Annotation, { annotations, simpleName }: ProjectClass): Proposal[] {
  return itemsOf(written, "classes").flatMap((part): Proposal[] => {
    const id = part.kind === "reference" ? part.asAnnotation?.id : undefined;
    const carried = id === undefined ? undefined : findCarried(annotations, id);
    if (!carried || carried.through.length > 0) return [];
    const { type, at } = carried.annotation;
    if (type.origin !== "defined" || type.meta.length > 0) return [];
    const title = `remove @${simpleNameOf(type)} from ${simpleName}`;
    return [{ title, file: at.file, edit: (draft) => removeDecorator(draft, at) }];
  });
}

function spare(
  written: Annotation,
  { type, matched }: FilterOutcome,
  name: string,
  subject: ProjectClass,
): Proposal[] {
  const [pattern, other] = itemsOf(written, "pattern");
  if (!pattern || other || matched.length === 1) return [];
  const unless = `(?!.*\\b${escaped(subject.simpleName)}$)`;
  const edit = (draft: Draft): void => {
    if (pattern.kind === "regex")
      return changeRegex(draft, pattern.at, (source) => `^${unless}.*(?:${source})`);
    changeString(draft, pattern.at, (text) =>
      type === "regex" ? `${unless}(?:${text})` : `(${text}) && !${subject.name}`,
    );
  };
  return [{ title: `narrow ${name} to spare ${subject.simpleName}`, file: pattern.at.file, edit }];
}

/** For each scan that reaches the class with its default filter off: include it, or turn that on. */
export function includeClass(situation: Situation, subject: ProjectClass): Proposal[] {
  return writtenScans(situation).flatMap(({ outcome, annotation }): Proposal[] => {
    const [flag] = itemsOf(annotation, "useDefaultFilters");
    const isOff = !outcome.filters.some(({ role }) => role === "default");
    if (!flag || !isOff || is(annotation, "Application") || !outcome.unmatched.includes(subject.id))
      return [];
    const include = (draft: Draft): void =>
      addToOption(draft, scanOption(annotation, "includeFilters"), [filterByName(draft, subject)]);
    return [
      {
        title: `turn the default filter of ${outcome.declaredBy} on`,
        file: flag.at.file,
        edit: (draft) => removeValue(draft, flag.at),
      },
      {
        title: `add an include filter for ${subject.simpleName} to ${outcome.declaredBy}`,
        file: annotation.at.file,
        edit: include,
      },
    ];
  });
}

/** A filter for just this class. It needs no import, and leaves subclasses alone. */
export function filterByName(draft: Draft, { name }: ProjectClass): string {
  const { padding } = draft.manner;
  const pattern = draft.quoted(escaped(name));
  return `{${padding}type: ${draft.ours("FilterType")}.REGEX, pattern: ${pattern}${padding}}`;
}

function escaped(name: string): string {
  return name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
