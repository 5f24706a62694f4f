// Which auto-configurations are imported, in which order, and why the others are not.
import { findAll, showCarried, writtenAt } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { manifestOf } from "../../source/modules/module.js";
import type { Position } from "../../source/position.js";
import { requireClass } from "../constructible.js";
import { classTitle } from "../namesakes.js";
import type { Decision, Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { exclusionsOf } from "./exclusions.js";
import { autoConfigurationsOf, exportedName, isMarked } from "./list.js";
import { type Constraint, Precedence } from "./precedence.js";

/** `enablers` carry `@EnableAutoConfiguration`. What any of them excludes is excluded for all. */
export function selectAutoConfigurations(
  planning: Planning,
  enablers: readonly ProjectClass[],
): { of: ProjectClass; at: Position }[] {
  const { model, ledger } = planning;
  const { listed } = autoConfigurationsOf(model);
  const excluded = exclusionsOf(planning, enablers);
  const chosen = new Map<ProjectClass, Position>();
  for (const [subject, at] of listed) {
    ledger.note(subject, { ...listing(at), evidence: enablers.flatMap(enabling) });
    const exclusion = excluded.get(subject);
    if (exclusion) {
      const reason = `excluded by ${exclusion.by}`;
      ledger.overrule(subject, {
        verdict: "excluded",
        summary: "excluded: auto-configuration turned off",
        deciding: { outcome: "failed", reason, at: exclusion.at ?? at },
      });
    } else if (requireClass(planning, subject.type, { role: "an auto-configuration", at }))
      chosen.set(subject, at);
  }

  const precedence = new Precedence(model, [...chosen.keys()]);
  return precedence
    .sort((cycle) => reportCycle(planning, cycle))
    .map((of, index, { length }) => {
      const at = chosen.get(of) ?? of.at;
      const reason = `number ${index + 1} of ${length} in the order of auto-configurations`;
      const evidence = precedence.constraintsOn(of).map(describeConstraint);
      if (length > 1) ledger.note(of, { outcome: "noted", reason, at: of.at, evidence });
      return { of, at };
    });
}

/** Explains the auto-configurations that were never selected. Call it when all parsing is done. */
export function explainUnselected(planning: Planning, isEnabled: boolean): void {
  const { model, ledger, problems } = planning;
  const { listed, faults } = autoConfigurationsOf(model);
  const leaveOut = (
    subject: ProjectClass,
    summary: string,
    why: Omit<Decision, "outcome">,
  ): void => {
    // It may have been imported, or taken by a scan that lacks the standard filters.
    if (ledger.decisionsOn(subject).some(({ link }) => link?.kind === "bean")) return;
    const verdict =
      ledger.rejectionOf(subject)?.verdict === "excluded" ? "excluded" : "not-scanned";
    ledger.overrule(subject, { verdict, summary, deciding: { outcome: "failed", ...why } });
  };

  for (const fault of faults) problems.error(fault, { stopsStart: isEnabled });
  for (const [subject, at] of isEnabled ? [] : listed) {
    ledger.note(subject, listing(at));
    const reason = "no configuration in use carries @EnableAutoConfiguration or @Application";
    leaveOut(subject, "auto-configuration is not enabled", { reason, at });
  }
  for (const subject of model.classes.filter(isMarked)) {
    if (listed.has(subject) || subject.module.role === "unrelated") continue;
    const name = subject.module.role === "application" ? subject.name : exportedName(subject);
    const advice = `add "${name}" to beanscope.autoConfiguration in ${manifestOf(subject.module)}`;
    leaveOut(subject, "auto-configuration not listed", {
      reason: "it carries @AutoConfiguration, but no package.json lists it",
      at: subject.at,
      evidence: [{ reason: advice }],
    });
  }
}

function listing(at: Position): Decision {
  return { outcome: "passed", reason: "listed as an auto-configuration", at };
}

function enabling({ annotations, simpleName }: ProjectClass): Note[] {
  return findAll(annotations, "EnableAutoConfiguration")
    .slice(0, 1)
    .map((each) => ({ reason: `${simpleName} carries ${showCarried(each)}`, at: writtenAt(each) }));
}

function describeConstraint({ earlier, later, at }: Constraint): Note {
  return { reason: `${classTitle(later)} comes after ${classTitle(earlier)}`, at };
}

function reportCycle({ problems }: Planning, cycle: readonly Constraint[]): void {
  const [first] = cycle;
  if (!first) return;
  problems.error({
    code: "auto-configuration-cycle",
    message: `the auto-configuration ${classTitle(first.later)} would have to come after itself`,
    at: first.at,
    notes: cycle.map(describeConstraint),
    advice: "Remove one of these.",
    link: { kind: "class", id: first.later.id },
  });
}
