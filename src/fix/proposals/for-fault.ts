import type { ProjectClass } from "../../model/project-class.js";
import type { Type } from "../../model/type.js";
import { defaultName } from "../../plan/bean-names.js";
import type { Definition, Point } from "../../plan/blueprint.js";
import { causesOf, idOf } from "../../plan/causes.js";
import { type Problem, verdicts } from "../../plan/plan.js";
import { forgottenBeanMethods } from "../../plan/wiring/forgotten-methods.js";
import { isSamePlace } from "../../source/position.js";
import type { Fault } from "../faults.js";
import type { PointOfBean } from "../keys.js";
import { favouredFirst } from "../safety/rivals.js";
import { innermost, type Situation } from "../situation.js";
import { exportClass } from "./add-export.js";
import { addStandardFilters } from "./application-layer.js";
import { freeFromOwner } from "./bean-method.js";
import { removeFilter } from "./change-filter.js";
import { addProxy, correctScope } from "./change-scope.js";
import { addQualifier, changePrimary, correctQualifier } from "./choose-bean.js";
import { correctPackage } from "./correct-package.js";
import {
  beanMethodsIn,
  declareInterface,
  declareRivalInterface,
  narrowBeanMethod,
} from "./declare-type.js";
import { reachAny } from "./for-class.js";
import { mendExclusion, repeatExclusion } from "./keep-out.js";
import { doubting, type Proposal } from "./proposal.js";
import { keepBoth, renameClass } from "./rename-bean.js";
import { askLater } from "./reorder.js";
import { restoreScan } from "./restore-scan.js";
import { writeReturnType } from "./write-return-type.js";
import { writtenScans } from "./written-scans.js";

const mostCandidates = 3;

/** For the problems that are about no injection point. `id` is that of what the problem links to. */
const proposers: Partial<
  Record<string, (situation: Situation, problem: Problem, id?: string) => Proposal[]>
> = {
  "name-conflict": (situation, _, id) => {
    const subject = situation.classWithId(id);
    return subject ? renameClass(situation, subject) : [];
  },
  "unusable-class": (situation, _, id) => {
    const subject = situation.classWithId(id);
    return subject ? exportClass(subject) : [];
  },
  "untyped-bean-method": writeReturnType,
  "scope-mismatch": addProxy,
  "unknown-scope": correctScope,
  "empty-scan": (situation, { at }) => correctPackage(situation, { at }),
  "shadowed-scan": mendScan,
  "unfiltered-scan": mendScan,
  "invalid-exclusion": mendExclusion,
  "undone-exclusion": repeatExclusion,
  "order-dependent-condition": askLater,
  "overridden-bean": keepBoth,
  cycle: freeFromOwner,
  // A custom filter may well match under other properties.
  "redundant-include-filter": ({ plan }, _, id) =>
    plan.scans.flatMap(({ filters, declaredBy }) =>
      filters
        .filter((each) => each.id === id && each.type !== "custom")
        .map((each) => ({
          ...removeFilter(each, declaredBy),
          doubt: "the filter may be meant to narrow the scan, with useDefaultFilters: false",
        })),
    ),
};

/** The problem links to the scan that is lost, or else to the one that lacks the filters. */
function mendScan(situation: Situation, _: Problem, id?: string): Proposal[] {
  return writtenScans(situation)
    .filter(({ outcome }) => outcome.id === id)
    .flatMap((scan) => (scan.isShadowed ? restoreScan(situation, scan) : addStandardFilters(scan)));
}

export function mayHaveFix({ code }: Problem): boolean {
  return code === "missing-bean" || code === "ambiguous-bean" || Object.hasOwn(proposers, code);
}

/** Edits that may remove the fault. Those for a warning that explains it come first. */
export function proposalsForFault(situation: Situation, fault: Fault): Proposal[] {
  const { problem, unresolved } = fault;
  if (!unresolved) return problem ? forProblem(situation, problem) : [];
  const causes = problem ? causesOf(situation.plan, problem) : [];
  const atCause = causes
    .flatMap(({ warning }) => forProblem(situation, warning))
    .map((each) => ({ ...each, mendsCause: true }));
  // A bean that a filter was to keep out has to go. A fallback may stay, as long as it yields.
  const accident = causes.find(
    ({ effect, warning }) => effect === "lets-in" && warning.code !== "order-dependent-condition",
  )?.warning;
  const doubt = accident && `it leaves the cause, which is the warning ${accident.code}`;
  return [...atCause, ...doubting(doubt, forPoint(situation, fault, unresolved))];
}

function forProblem(situation: Situation, problem: Problem): Proposal[] {
  return proposers[problem.code]?.(situation, problem, idOf(problem)) ?? [];
}

function forPoint(
  situation: Situation,
  { code, problem }: Fault,
  { bean, point }: PointOfBean,
): Proposal[] {
  if (code === "missing-bean") return forMissing(situation, bean, point);
  if (code !== "ambiguous-bean" || !point.asked) return [];
  const fitting = othersFitting(situation, innermost(point.asked.type), bean);
  const rivals = favouredFirst(situation, point, fitting);
  return [
    ...changePrimary(situation, rivals),
    ...addQualifier(point, rivals, problem?.alike && bean.name),
  ];
}

function forMissing(situation: Situation, asker: Definition, point: Point): Proposal[] {
  const { model, plan } = situation;
  // A registrar's scan may make a bean of an abstract class that carries its mark.
  const mayBeBean = ({ facts, annotations }: ProjectClass): boolean =>
    !facts.isAbstract || annotations.some(({ type }) => type.origin === "defined");
  const outsiders = model.classes.filter((each) => mayBeBean(each) && !situation.isBean(each));
  const isNamed = (each: ProjectClass, name?: string): boolean => defaultName(each).name === name;
  if (!point.asked) {
    return reachAny(
      situation,
      outsiders.filter((each) => isNamed(each, point.wanted)),
      [],
    );
  }
  const wanted = innermost(point.asked.type);
  if (wanted.kind === "any") return [];
  const gives = (type: Type): boolean => situation.gives(type, wanted);
  const promise = (each: ProjectClass): number =>
    (isNamed(each, point.asked?.qualifier) ? 100 : 0) +
    (each.annotations.length > 0 ? 10 : 0) +
    verdicts.indexOf(situation.outcomeOf(each)?.verdict ?? "not-scanned");
  const classes = outsiders
    .filter(({ type }) => gives(type))
    .sort((a, b) => promise(b) - promise(a))
    .slice(0, mostCandidates);
  const methods = [...beanMethodsIn(model), ...forgottenBeanMethods(model, wanted)]
    .filter(({ declared }) => gives(declared))
    .filter(({ method }) => !plan.definitions.some(({ at }) => isSamePlace(at, method.at)))
    .slice(0, mostCandidates);

  const isAwaited = classes.length + methods.length > 0;
  return [
    ...narrowBeanMethod(situation, wanted),
    ...reachAny(situation, classes, methods),
    ...correctQualifier(point, othersFitting(situation, wanted, asker)),
    ...(isAwaited ? declareRivalInterface : declareInterface)(situation, wanted),
  ];
}

function othersFitting(situation: Situation, wanted: Type, asker: Definition): Definition[] {
  return situation.beansFitting(wanted).filter((bean) => bean !== asker);
}
