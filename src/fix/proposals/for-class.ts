// Which edits are worth trying. Of two with the same effect the earlier wins, so an edit that
// mends the cause comes before one that works around it.
import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { forgottenBeanMethods, type MethodOfClass } from "../../plan/wiring/forgotten-methods.js";
import { doubtAboutCommentedMark } from "../safety/commented-out.js";
import type { Situation } from "../situation.js";
import { addDependency } from "./add-dependency.js";
import { exportClass } from "./add-export.js";
import { addStereotype } from "./add-stereotype.js";
import { removeExclusion } from "./application-layer.js";
import { addBean } from "./bean-method.js";
import { includeClass, relaxFilter } from "./change-filter.js";
import { correctPackage } from "./correct-package.js";
import { beanMethodsIn } from "./declare-type.js";
import { importClass, isPropertiesClass } from "./import-class.js";
import { doubting, type Proposal } from "./proposal.js";
import { renameClass, renameMethod } from "./rename-bean.js";
import { restoreScan } from "./restore-scan.js";
import { widenProfile } from "./widen-profile.js";
import { widenRegistrarScan } from "./widen-registrar-scan.js";
import { widenScan } from "./widen-scan.js";
import { holdsPackage, writtenScans } from "./written-scans.js";

/** Edits that may make the class a bean: as itself, or through a bean method that makes one. */
export function proposalsForClass(situation: Situation, id: string): Proposal[] {
  const subject = situation.classWithId(id);
  if (!subject) return [];
  const { model } = situation;
  const makers = [...beanMethodsIn(model), ...forgottenBeanMethods(model, subject.type)].filter(
    ({ actual }) => actual.kind === "named" && actual.id === id,
  );
  return reachAny(situation, [subject], makers);
}

/** A class that a bean method makes is most likely meant to come from there. */
export function reachAny(
  situation: Situation,
  classes: readonly ProjectClass[],
  methods: readonly MethodOfClass[],
): Proposal[] {
  const doubtAbout = (subject: ProjectClass): string | undefined => {
    const isComponent = findAnnotation(subject.annotations, "Component") !== undefined;
    const maker = methods
      .filter(({ method }) => !isComponent || findAnnotation(method.annotations, "Bean"))
      .find(({ actual }) => situation.model.classOf(actual) === subject);
    return maker
      ? `it makes ${subject.simpleName} without ${maker.of.simpleName}.${maker.method.name}(), which is written to make it`
      : doubtAboutMaking(situation, subject);
  };
  return [
    ...methods.flatMap((each) => reachMethod(situation, each)),
    ...classes.flatMap((subject) => doubting(doubtAbout(subject), reach(situation, subject, []))),
  ];
}

/** A plain class that the project makes for itself may be a value, such as an entity, or need arguments. */
function doubtAboutMaking(situation: Situation, subject: ProjectClass): string | undefined {
  const { annotations, simpleName } = subject;
  if (findAnnotation(annotations, "Component")) return undefined;
  const callsIn = (file: string): string[] =>
    situation.textOf(file).split(`new ${simpleName}(`).slice(1);
  const making = situation.project.layout.files.filter((file) => callsIn(file).length > 0);
  const file = making.find((each) => callsIn(each).some((rest) => !rest.startsWith(")")));
  if (file) return `${file} gives ${simpleName} arguments that the bean would not get`;
  return making[0] && `${making[0]} makes its own ${simpleName}, so it may not be meant as a bean`;
}

function reachMethod(situation: Situation, maker: MethodOfClass): Proposal[] {
  const { of, method } = maker;
  if (!findAnnotation(method.annotations, "Bean")) return [addBean(situation, maker)];
  if (!situation.isBean(of)) return reach(situation, of, []);
  const isGuarded = situation.plan.conditions.some(
    ({ guards, result }) =>
      guards === `${of.simpleName}.${method.name}()` && result.outcome === "failed",
  );
  return isGuarded ? widenProfile(situation, of, method) : renameMethod(situation, maker);
}

/** `below` holds the classes that wait for this one to bring them in. */
function reach(
  situation: Situation,
  subject: ProjectClass,
  below: readonly ProjectClass[],
): Proposal[] {
  if (situation.isBean(subject) || below.includes(subject)) return [];
  if (subject.module.role === "unrelated") return addDependency(situation, subject.module);
  const throughRegistrars = widenRegistrarScan(situation, subject);
  if (throughRegistrars.length > 0)
    return [
      ...correctPackage(situation, { packageName: subject.packageName }),
      ...throughRegistrars,
    ];
  if (subject.facts.isAbstract)
    return situation.outcomeOf(subject)?.verdict === "not-exported" ? exportClass(subject) : [];
  const reachOther = (other: ProjectClass): Proposal[] =>
    below.length < 2 ? reach(situation, other, [...below, subject]) : [];
  const throughImporters = situation.importersOf(subject).flatMap(reachOther);
  const throughScans = writtenScans(situation)
    .filter(({ outcome }) => outcome.notRun && holdsPackage(outcome, subject.packageName))
    .flatMap((scan) => (scan.isShadowed ? restoreScan(situation, scan) : reachOther(scan.owner)));
  const doubt = findAnnotation(subject.annotations, "Component")
    ? undefined
    : doubtAboutCommentedMark(situation, subject.simpleName, subject.at);
  return [...throughScans, ...throughImporters, ...doubting(doubt, directly(situation, subject))];
}

function directly(situation: Situation, subject: ProjectClass): Proposal[] {
  const imported = (): Proposal[] => importClass(situation, subject);
  const outcome = situation.outcomeOf(subject);
  switch (outcome?.verdict) {
    case "not-scanned":
      return [
        ...correctPackage(situation, { packageName: subject.packageName }),
        ...widenScan(situation, subject),
        ...imported(),
      ];
    case "excluded": {
      const unexcluded = removeExclusion(situation, outcome.deciding.at);
      return unexcluded.length > 0
        ? unexcluded
        : [...relaxFilter(situation, subject), ...imported()];
    }
    case "no-filter-matched":
      if (isPropertiesClass(subject)) return [...imported(), ...addStereotype(situation, subject)];
      return [
        ...addStereotype(situation, subject),
        ...includeClass(situation, subject),
        ...imported(),
      ];
    case "not-exported":
      return exportClass(subject);
    case "condition-failed":
      return widenProfile(situation, subject);
    case "overridden":
      return renameClass(situation, subject);
    case "abstract":
    case "registered":
    case undefined:
      return [];
  }
}
