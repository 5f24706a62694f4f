import { findAnnotation, textOf } from "../model/annotation.js";
import type { ProjectClass } from "../model/project-class.js";
import { remembered } from "../model/remembered.js";
import { simpleNameOf } from "../model/type.js";
import type { Position } from "../source/position.js";

export interface BeanName {
  readonly name: string;
  /** Completes "registered as name, …". */
  readonly how: string;
  readonly at: Position;
}

/** The name that a stereotype on the class gives, as in `@Service("billing")`. */
export function statedName({ annotations }: ProjectClass): BeanName | undefined {
  for (const annotation of annotations) {
    const isStereotype = findAnnotation([annotation], "Component") !== undefined;
    const name = textOf(annotation) ?? textOf(annotation, "name");
    if (!isStereotype || !name) continue;
    return {
      name,
      how: `the name that @${simpleNameOf(annotation.type)} gives`,
      at: annotation.at,
    };
  }
  return undefined;
}

export const defaultName = remembered((subject: ProjectClass): BeanName => {
  const name = conventionalName(subject.simpleName);
  return statedName(subject) ?? { name, how: "named after the class", at: subject.at };
});

/** `bookDao`, but `URLService`: a name that starts with two capitals is kept. */
export function conventionalName(simpleName: string): string {
  return /^\p{Lu}{2}/u.test(simpleName)
    ? simpleName
    : simpleName.charAt(0).toLowerCase() + simpleName.slice(1);
}

export function importedName(subject: ProjectClass): BeanName {
  const { name, at } = subject;
  return (
    statedName(subject) ?? { name, how: "since an imported class gets its qualified name", at }
  );
}
