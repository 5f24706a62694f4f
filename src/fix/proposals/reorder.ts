// Edits that have a bean condition asked after what it looks for.
import { findAnnotation, is } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Definition } from "../../plan/blueprint.js";
import type { ConditionOutcome, Problem } from "../../plan/plan.js";
import { addToOption } from "../../source/edits/arguments.js";
import { addJsonMember } from "../../source/edits/json-member.js";
import { moveBelow } from "../../source/edits/methods.js";
import { manifestOf } from "../../source/modules/module.js";
import { isSamePlace } from "../../source/position.js";
import { isGuard } from "../safety/sources.js";
import type { Situation } from "../situation.js";
import { doubting, type Proposal } from "./proposal.js";

/** For an `order-dependent-condition`, which has a note at each bean that the order decides on. */
export function askLater(situation: Situation, { notes }: Problem, id?: string): Proposal[] {
  const { conditions, definitions } = situation.plan;
  const condition = conditions.find((each) => each.id === id);
  const home = situation.classWithId(condition?.classId);
  if (!condition || !home) return [];
  const isGuarded = (bean: Definition): boolean =>
    condition.beanName === undefined
      ? situation.declarerOf(bean) === home
      : bean.name === condition.beanName;
  // The last first, since what is asked after that one is asked after all.
  const sought = definitions
    .filter((bean) => notes.some(({ at }) => at && isSamePlace(at, bean.at)))
    .reverse();
  return sought.flatMap((bean) => {
    const other = situation.declarerOf(bean);
    if (!other) return [];
    const edits =
      other === home ? moveMethod(condition, home, bean) : orderClasses(situation, home, other);
    const isFallback = findAnnotation(situation.annotationsOn(bean), "ConditionalOnMissingBean");
    const doubt =
      isFallback && condition.title.startsWith("@ConditionalOnMissingBean")
        ? `${bean.name} is a fallback too, and the source favours neither`
        : undefined;
    return doubting(doubt, edits).map((each) => ({ ...each, turnsOff: isGuarded }));
  });
}

function moveMethod(
  { guards }: ConditionOutcome,
  home: ProjectClass,
  bean: Definition,
): Proposal[] {
  const method = home.methods.find(({ name }) => guards.endsWith(`.${name}()`));
  if (!method || !("method" in bean.maker)) return [];
  return [
    {
      title: `move ${guards} below ${bean.maker.method}()`,
      file: method.at.file,
      edit: (draft) => moveBelow(draft, method.at, bean.at),
    },
  ];
}

function orderClasses(situation: Situation, home: ProjectClass, other: ProjectClass): Proposal[] {
  const [later, earlier] = [
    autoConfigurationOf(situation, home),
    autoConfigurationOf(situation, other),
  ];
  if (!later) return listAsAutoConfiguration(situation, home);
  if (!earlier || later === earlier) return [];
  return [...place(later, "after", earlier), ...place(earlier, "before", later)];
}

/** Nothing orders scanned classes among themselves, but an auto-configuration comes after them all. */
function listAsAutoConfiguration({ project }: Situation, home: ProjectClass): Proposal[] {
  const [application] = project.layout.modules;
  if (home.module.dir !== application.dir || !findAnnotation(home.annotations, "Configuration"))
    return [];
  const plain = home.methods.find(
    ({ annotations }) => findAnnotation(annotations, "Bean") && !annotations.some(isGuard),
  );
  return [
    {
      title: `list ${home.simpleName} as an auto-configuration, to come after the scanned classes`,
      file: manifestOf(application),
      doubt:
        plain && !home.annotations.some(isGuard)
          ? `${plain.name}() would be registered later too`
          : undefined,
      rewrite: (bytes) => addJsonMember(bytes, ["beanscope", "autoConfiguration"], [home.name]),
    },
  ];
}

/** The class itself, or the auto-configuration that imports it. */
function autoConfigurationOf(situation: Situation, of: ProjectClass): ProjectClass | undefined {
  const line = new Set([of]);
  for (const each of line) {
    if (findAnnotation(each.annotations, "AutoConfiguration")) return each;
    for (const importer of situation.importersOf(each))
      if (situation.isBean(importer)) line.add(importer);
  }
  return undefined;
}

/** By name, which needs no import and so closes no cycle of modules. */
function place(subject: ProjectClass, side: "before" | "after", other: ProjectClass): Proposal[] {
  const written = subject.annotations.find((each) => is(each, "AutoConfiguration"));
  if (!written) return [];
  const key = `${side}Name`;
  const option = { at: written.at, key, isList: written.attributes.get(key)?.kind === "array" };
  return [
    {
      title: `put ${subject.simpleName} ${side} ${other.simpleName}`,
      file: written.at.file,
      edit: (draft) => addToOption(draft, option, [draft.quoted(other.name)]),
    },
  ];
}
