import type { Annotation } from "../model/annotation.js";
import { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import type { Definition } from "../plan/blueprint.js";
import type { ClassOutcome, Plan } from "../plan/plan.js";
import type { FixableProject } from "./overlay.js";

/** A project and its plan, as they are or as they would be after some edits. */
export class Situation {
  private linked?: Model;
  private classes?: Map<string, ProjectClass>;
  private outcomes?: Map<string, ClassOutcome>;

  constructor(
    readonly project: FixableProject,
    readonly plan: Plan,
  ) {}

  get model(): Model {
    return (this.linked ??= new Model(this.project));
  }

  classWithId(id: string | undefined): ProjectClass | undefined {
    this.classes ??= new Map(this.model.classes.map((each) => [each.id, each]));
    return this.classes.get(id ?? "");
  }

  outcomeOf({ id }: { readonly id: string }): ClassOutcome | undefined {
    this.outcomes ??= new Map(this.plan.classes.map((each) => [each.id, each]));
    return this.outcomes.get(id);
  }

  /** Those that are written on the bean's class or method. */
  annotationsOn({ at }: Definition): readonly Annotation[] {
    const declaration = this.model.classes
      .filter((each) => each.at.file === at.file)
      .flatMap((each) => [each, ...each.methods])
      .find((each) => each.at.line === at.line && each.at.column === at.column);
    return declaration?.annotations ?? [];
  }

  isBean(subject: { readonly id: string }): boolean {
    return this.outcomeOf(subject)?.verdict === "registered";
  }
}
