import { findAnnotation, itemsOf, textOf } from "../../model/annotation.js";
import type { Method, ProjectClass } from "../../model/project-class.js";
import { defaultName } from "../../plan/bean-names.js";
import { setOption } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import type { Edit, Proposal } from "./proposal.js";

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
  return [{ title, file: at.file, edit }];
}

export function renameMethod(situation: Situation, of: ProjectClass, method: Method): Proposal[] {
  const bean = findAnnotation(method.annotations, "Bean");
  if (!bean || !method.annotations.includes(bean) || itemsOf(bean, "name").length > 1) return [];
  const owner = of.simpleName.replace(/(?<=.)Config(uration)?$/, "");
  const name = freeName(situation, [owner, textOf(bean, "name") ?? method.name]);
  return [
    {
      title: `name the bean of ${of.simpleName}.${method.name}() "${name}"`,
      file: bean.at.file,
      edit: (draft) =>
        setOption(draft, { at: bean.at, key: "name", shorthand: "name" }, draft.quoted(name)),
    },
  ];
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
