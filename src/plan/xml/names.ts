import type { Position } from "../../source/position.js";
import type { Named } from "../draft.js";
import type { Problems } from "../problems.js";
import { attributeOf, childrenNamed, type Element, namesIn } from "./element.js";

export interface BeanNames {
  readonly name: string;
  readonly aliases: readonly Named[];
  /** Completes "registered as name, …". */
  readonly how: string;
}

export function namesOf(bean: Element, isTaken: (name: string) => boolean): BeanNames {
  const [first, ...aliases] = statedNames(bean);
  if (first) return { name: first.text, aliases, how: `by a <bean> in ${bean.at.file}` };

  const className = attributeOf(bean, "class");
  const parent = attributeOf(bean, "parent")?.text;
  const factory = attributeOf(bean, "factory-bean")?.text;
  const stem = className?.text ?? (parent ? `${parent}$child` : `${factory ?? "bean"}$created`);
  let count = 0;
  while (isTaken(`${stem}#${count}`)) count += 1;
  return {
    name: `${stem}#${count}`,
    aliases: className && !isTaken(stem) ? [className] : [],
    how: "a generated name, since its <bean> has no id",
  };
}

/** A name may be used again in another `<beans>`, which overrides, but not in the same one. */
export function reportDuplicateNames(problems: Problems, beans: Element): void {
  const used = new Map<string, Position>();
  for (const names of childrenNamed(beans, "bean").map(statedNames)) {
    for (const { text, at } of names) {
      const first = used.get(text);
      if (!first) continue;
      problems.error({
        code: "name-conflict",
        message: `the name ${text} is used twice in one <beans>`,
        at,
        notes: [{ reason: "Its first use", at: first }],
        advice: "Rename one of the beans, or remove it.",
      });
    }
    for (const { text, at } of names) if (!used.has(text)) used.set(text, at);
  }
}

function statedNames(bean: Element): Named[] {
  const id = attributeOf(bean, "id");
  return [...(id ? [id] : []), ...namesIn(attributeOf(bean, "name"))];
}
