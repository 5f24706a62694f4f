import { findAnnotation, itemsOf, textOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf, type Type } from "../../model/type.js";
import { defaultName, statedName } from "../../plan/bean-names.js";
import { allPointsOf, beansGivenBy } from "../../plan/blueprint.js";
import type { Problem } from "../../plan/plan.js";
import type { MethodOfClass } from "../../plan/wiring/forgotten-methods.js";
import { setOption } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import { isSamePlace } from "../../source/position.js";
import type { Situation } from "../situation.js";
import { beanMethodsIn } from "./declare-type.js";
import type { Edit, Proposal } from "./proposal.js";

/** For an `overridden-bean`, whose first note is at the definition that is dropped. */
export function keepBoth(situation: Situation, { notes: [dropped] }: Problem): Proposal[] {
  const { model } = situation;
  const isDropped = ({ at }: Pick<ProjectClass, "at">): boolean =>
    !!dropped?.at && isSamePlace(at, dropped.at);
  return [
    ...model.classes.filter(isDropped).flatMap((each) => renameClass(situation, each)),
    ...beanMethodsIn(model)
      .filter(({ method }) => isDropped(method))
      .flatMap((each) => renameMethod(situation, each)),
  ];
}

/** Names the class's bean after its folder as well: `sysUserService`. */
export function renameClass(situation: Situation, subject: ProjectClass): Proposal[] {
  const stereotype = subject.annotations.find(
    (each) => each.type.origin === "built-in" && findAnnotation([each], "Component"),
  );
  const { name: old } = defaultName(subject);
  const folder = subject.packageName.split(".").at(-1) ?? "";
  const isStated = old.toLowerCase() !== subject.simpleName.toLowerCase();
  const name = freeName(situation, isStated ? [subject.simpleName] : [folder, old]);
  const title = `name ${subject.name} "${name}"`;
  const { at } = stereotype ?? subject;
  const edit: Edit = (draft) =>
    stereotype
      ? setOption(draft, { at, key: "name", shorthand: "name" }, draft.quoted(name))
      : addDecorator(draft, at, `${draft.ours("Component")}(${draft.quoted(name)})`);
  const doubt = statedName(subject)
    ? `its name, ${old}, is written out`
    : doubtAboutHolder(situation, old, subject.type);
  return [{ title, file: at.file, edit, doubt }];
}

export function renameMethod(
  situation: Situation,
  { of, method, declared }: MethodOfClass,
): Proposal[] {
  const bean = findAnnotation(method.annotations, "Bean");
  if (!bean || !method.annotations.includes(bean) || itemsOf(bean, "name").length > 1) return [];
  const owner = of.simpleName.replace(/(?<=.)Config(uration)?$/, "");
  const stated = textOf(bean, "name");
  const name = freeName(situation, [owner, stated ?? method.name]);
  return [
    {
      title: `name the bean of ${of.simpleName}.${method.name}() "${name}"`,
      file: bean.at.file,
      doubt: stated
        ? `its name, ${stated}, is written out`
        : doubtAboutHolder(situation, method.name, declared),
      edit: (draft) =>
        setOption(draft, { at: bean.at, key: "name", shorthand: "name" }, draft.quoted(name)),
    },
  ];
}

/**
 * A bean of a like type may be meant to replace this one. Two scanned classes cannot replace each
 * other, but a point that both fit would stay with whichever came first.
 */
function doubtAboutHolder(
  { plan, model }: Situation,
  name: string,
  type: Type,
): string | undefined {
  const holder = plan.definitions.find((each) => each.name === name);
  const shared = model.hierarchy
    .supertypesOf(type)
    .filter(({ id }) => holder?.supertypes.some((each) => each.id === id))
    .map(simpleNameOf);
  if (shared.length === 0) return undefined;
  const isReplaced = plan.problems.some(
    ({ code, link }) => code === "overridden-bean" && link?.kind === "bean" && link.name === name,
  );
  if (isReplaced) return `the other ${name} is of a like type, and may be meant to replace it`;
  const point = plan.definitions
    .flatMap(allPointsOf)
    .find(
      ({ injection, wanted }) =>
        injection.kind !== "collection" &&
        beansGivenBy(injection).includes(name) &&
        wanted.split(/\W+/).some((word) => shared.includes(word)),
    );
  return point && `either of the two may be meant for ${point.name}`;
}

function freeName({ plan }: Situation, words: readonly string[]): string {
  const joined = words
    .flatMap((word) => word.split(/[^\p{L}\p{N}]+/u))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
  const stem = joined.charAt(0).toLowerCase() + joined.slice(1);
  const taken = new Set(plan.definitions.flatMap(({ name, aliases }) => [name, ...aliases]));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}
