// Edits that give an exclusion the effect that its author wanted.
import { findAnnotation, is } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { namedImports } from "../../plan/configuration/imports.js";
import type { Problem } from "../../plan/plan.js";
import { listOf } from "../../plan/words.js";
import { addToOption, removeValue } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import { type Draft, refuse } from "../../source/edits/draft.js";
import { isGuard } from "../safety/sources.js";
import type { Situation } from "../situation.js";
import { removeExclusion, standardFilters } from "./application-layer.js";
import { filterByName } from "./change-filter.js";
import { doubting, type Proposal } from "./proposal.js";
import { holdsPackage, scanOption, type WrittenScan, writtenScans } from "./written-scans.js";

/** For an `invalid-exclusion`. The entry can go once a filter keeps the class out. */
export function mendExclusion(situation: Situation, problem: Problem, id?: string): Proposal[] {
  if (problem.severity !== "error") return [];
  const subject = situation.classWithId(id);
  const removal = removeExclusion(situation, problem.at);
  if (!subject || problem.advice?.startsWith("Did you mean"))
    return doubting("it may have been meant to exclude another class", removal);
  const filters = writtenScans(situation)
    .filter((scan) => takes(scan, subject))
    .map((scan) => excludeFrom(scan, [subject]));
  const guarded = situation.model
    .classesIn(problem.at.file)
    .find(
      ({ annotations }) =>
        findAnnotation(annotations, "EnableAutoConfiguration") && annotations.some(isGuard),
    );
  const verdict = situation.outcomeOf(subject)?.verdict ?? "";
  const isOut = ["not-scanned", "excluded", "no-filter-matched"].includes(verdict);
  return [
    ...doubting(
      guarded && `only ${guarded.simpleName} excludes it, and that has a condition`,
      filters,
    ),
    ...doubting(
      isOut ? undefined : `it lets in ${subject.simpleName}, which is to be left out`,
      removal,
    ),
  ];
}

/** For an `undone-exclusion`: the same for the other scan, or else no import. */
export function repeatExclusion(situation: Situation, _: Problem, id?: string): Proposal[] {
  const scans = writtenScans(situation);
  const first = scans.find(({ outcome }) => outcome.filters.some((each) => each.id === id));
  const undone = (first?.outcome.filters.find((each) => each.id === id)?.matched ?? [])
    .flatMap((each) => situation.classWithId(each) ?? [])
    .filter((each) => situation.isBean(each));
  if (!first) return [];

  const inScans = scans.flatMap((scan) => {
    const taken = undone.filter((each) => takes(scan, each));
    if (taken.length === 0) return [];
    const doubt = `${scan.owner.simpleName} may scan ${taken[0]?.simpleName} on purpose`;
    return doubting(mayBeMeant(scan, first, taken) ? doubt : undefined, [excludeFrom(scan, taken)]);
  });
  const inImports = undone.flatMap((subject) =>
    situation.importersOf(subject).flatMap(({ annotations, simpleName }) =>
      namedImports(annotations)
        .filter(({ type }) => type.id === subject.id)
        .map(({ at }): Proposal => ({
          title: `take ${subject.simpleName} out of the @Import of ${simpleName}`,
          file: at.file,
          doubt: `${simpleName} imports it by name`,
          edit: (draft) => removeValue(draft, at),
        })),
    ),
  );
  return [...inScans, ...inImports];
}

/** A scan may be there for the class if it asks for it, is the narrower one, or a condition is involved. */
function mayBeMeant(scan: WrittenScan, excluding: WrittenScan, taken: ProjectClass[]): boolean {
  const { outcome, owner } = scan;
  const isIncluded = outcome.filters.some(
    ({ role, matched }) => role === "include" && taken.some(({ id }) => matched.includes(id)),
  );
  const isNarrower = outcome.packages.some(
    (name) =>
      holdsPackage(excluding.outcome, name) &&
      !excluding.outcome.packages.includes(name) &&
      !outcome.isDefaultPackage,
  );
  return (
    isIncluded ||
    isNarrower ||
    [owner, excluding.owner].some(({ annotations }) => annotations.some(isGuard))
  );
}

function takes({ outcome }: WrittenScan, { id }: ProjectClass): boolean {
  return outcome.filters.some(({ role, matched }) => role !== "exclude" && matched.includes(id));
}

function excludeFrom(scan: WrittenScan, classes: readonly ProjectClass[]): Proposal {
  const { annotation, owner } = scan;
  const edit = (draft: Draft): void => {
    const filters = classes.map((each) => filterByName(draft, each));
    if (is(annotation, "Application")) return replaceOwnScan(draft, scan, filters);
    addToOption(draft, scanOption(annotation, "excludeFilters"), filters);
  };
  const names = listOf(classes.map(({ simpleName }) => simpleName));
  const title = `add an exclude filter for ${names} to ${owner.simpleName}`;
  return { title, file: annotation.at.file, edit, turnsOff: () => true };
}

/** `@Application` takes no filters, so a `@ComponentScan` with its packages and filters stands in. */
function replaceOwnScan(draft: Draft, scan: WrittenScan, filters: readonly string[]): void {
  const { annotation, owner, outcome } = scan;
  const isOwn = owner.annotations.includes(annotation);
  const hasMore = annotation.attributes.has("nameGenerator");
  if (!isOwn || hasMore || findAnnotation(owner.annotations, "ComponentScan")) refuse();
  const written = annotation.attributes.get("scanBasePackages");
  // A placeholder would be frozen at its present value.
  if (written && JSON.stringify(written).includes("${")) refuse();
  const { padding } = draft.manner;
  const packages = outcome.packages.map((name) => draft.quoted(name || "**"));
  const options = [
    ...(outcome.isDefaultPackage ? [] : [`basePackages: [${packages.join(", ")}]`]),
    `excludeFilters: [${[standardFilters(draft), ...filters].join(", ")}]`,
  ];
  const text = `${draft.ours("ComponentScan")}({${padding}${options.join(", ")}${padding}})`;
  addDecorator(draft, owner.at, text);
}
