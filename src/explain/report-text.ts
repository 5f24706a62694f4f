import { qualifiedTypeName } from "../model/type.js";
import { allPointsOf, beansGivenBy, type Definition } from "../plan/blueprint.js";
import type { ModuleOutcome, Plan } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { filterEffect, scanTitle } from "./explain-scan.js";
import { marks } from "./explanation.js";
import { dependencyCounts, standingOf, surveyNote, surveyTitle } from "./survey.js";
import { columns, paragraphs, placeOf, problemCounts } from "./text.js";
import { guardedTitle } from "./titles.js";

/** `shop.app.ShopApp · profile dev` */
export function planTitle({ survey, entries, profiles, scans }: Plan): string {
  if (survey) return surveyTitle(survey);
  const scan = scans.find(({ notRun }) => !notRun);
  const entry =
    entries.join(", ") ||
    (scan ? `scan of ${scan.packages.join(", ") || "everything"}` : "no entry");
  return profiles.length === 0
    ? entry
    : `${entry} · profile${profiles.length > 1 ? "s" : ""} ${profiles.join(", ")}`;
}

export function planSummary(plan: Plan): string {
  const { survey, definitions, classes, problems } = plan;
  const counts = [
    countOf(definitions.length, "bean"),
    countOf(classes.length, "class", "classes"),
    ...(survey ? [dependencyCounts(plan)] : []),
    problemCounts(problems) || "no problems",
  ].join(" · ");
  return survey ? `${surveyNote(survey)}\n${counts}` : counts;
}

/** `problems` holds the paragraphs on the problems, which may show fixes. */
export function reportText(plan: Plan, problems: readonly string[]): string {
  const section = (title: string, rows: readonly (readonly string[])[]): string[] =>
    rows.length === 0 ? [] : [title, ...columns(rows).map((row) => `  ${row}`)];
  const overview = paragraphs([
    [planTitle(plan)],
    section(
      "Modules",
      plan.modules.length > 1 ? plan.modules.map((each) => moduleRow(each, plan)) : [],
    ),
    section(
      "Scans",
      plan.scans.flatMap((scan) => [
        [
          scanTitle(scan),
          scan.notRun ? `does not run: ${scan.notRun.reason}` : "",
          placeOf(scan.at),
        ],
        ...(scan.notRun ? [] : scan.filters).map((filter) => [
          `  ${filter.title}: ${filter.subject}`,
          filterEffect(filter),
          placeOf(filter.at),
        ]),
      ]),
    ),
    section(
      "Conditions",
      plan.conditions.map((each) => [
        `${marks[each.result.outcome]} ${each.title} on ${guardedTitle(plan, each)}`,
        [each.result, ...each.result.evidence].map(({ reason }) => reason).join("; "),
      ]),
    ),
    section("Beans", plan.definitions.map(beanRow)),
    section("Not settled", plan.survey ? plan.definitions.flatMap(unsettledRows) : []),
    section(
      "Not beans",
      plan.classes
        .filter(({ verdict }) => verdict !== "registered")
        .map(({ name, summary, deciding }) => [name, summary, placeOf(deciding.at)]),
    ),
  ]);
  return [overview, ...problems, planSummary(plan)].join("\n\n");
}

function moduleRow({ name, dir, role, basePackage }: ModuleOutcome, { survey }: Plan): string[] {
  const roles = {
    application: survey ? "the project" : "the application",
    dependency: basePackage,
    unrelated: "not a dependency",
  };
  return [name, roles[role], dir || "."];
}

function beanRow(bean: Definition): string[] {
  const traits = [
    bean.scope !== "singleton" && bean.scope,
    bean.proxy && "proxy",
    bean.lazy && "lazy",
    bean.primary && "primary",
  ].filter(Boolean);
  const needs = new Set(allPointsOf(bean).flatMap(({ injection }) => beansGivenBy(injection)));
  const type = qualifiedTypeName((bean.product ?? bean).type);
  return [
    bean.name,
    traits.length > 0 ? `${type} (${traits.join(", ")})` : type,
    needs.size > 0 ? `← ${[...needs].join(", ")}` : "",
  ];
}

function unsettledRows(bean: Definition): string[][] {
  return allPointsOf(bean)
    .filter(({ injection }) => standingOf(injection) !== "settled")
    .map(({ name, injection, reason }) => [`${bean.name}.${name}`, standingOf(injection), reason]);
}
