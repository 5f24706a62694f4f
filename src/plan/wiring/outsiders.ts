import { addTo } from "../../model/multimap.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { NamedType, Type } from "../../model/type.js";
import type { Draft } from "../draft.js";
import type { ClassOutcome } from "../plan.js";
import { TypeIndex } from "../type-index.js";

/** The classes that are not beans, and the injection points that they would fit. */
export class Outsiders {
  readonly wouldFit = new Map<ProjectClass, ClassOutcome["wouldFit"][number][]>();
  private readonly index: TypeIndex<{ subject: ProjectClass; supertypes: readonly NamedType[] }>;

  constructor(classes: readonly ProjectClass[]) {
    this.index = new TypeIndex(
      classes.map((subject) => ({ subject, supertypes: subject.supertypes })),
    );
  }

  fitting(type: Type): ProjectClass[] {
    return type.kind === "any" ? [] : this.index.offers(type, true).map(({ bean }) => bean.subject);
  }

  noteUse(type: Type, { name: bean }: Draft, { name: point }: { name: string }): void {
    for (const each of this.fitting(type)) {
      if (!each.facts.isAbstract) addTo(this.wouldFit, each, { bean, point });
    }
  }
}
