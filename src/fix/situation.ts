import type { Annotation } from "../model/annotation.js";
import { builtInId } from "../model/built-ins.js";
import { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import type { Type } from "../model/type.js";
import { firstArgumentOf } from "../plan/bean-type.js";
import type { Definition } from "../plan/blueprint.js";
import { namedImports } from "../plan/configuration/imports.js";
import type { ClassOutcome, Plan } from "../plan/plan.js";
import { collectionOf } from "../plan/wiring/request.js";
import { decodeText } from "../source/decode.js";
import { isSamePlace } from "../source/position.js";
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
      .find((each) => isSamePlace(each.at, at));
    return declaration?.annotations ?? [];
  }

  /** The class that the bean is defined by, or that has its bean method. */
  declarerOf({ at, maker, classId }: Definition): ProjectClass | undefined {
    if (at.file.endsWith(".xml")) return undefined;
    if (!("method" in maker)) return this.classWithId(classId);
    return this.model
      .classesIn(at.file)
      .find(({ methods }) => methods.some((it) => isSamePlace(it.at, at)));
  }

  importersOf({ id }: ProjectClass): ProjectClass[] {
    return this.model.classes.filter(({ annotations }) =>
      namedImports(annotations).some(({ type }) => type.id === id),
    );
  }

  /** Whether a bean of the type is, or as a factory makes, what is wanted. */
  gives(type: Type, wanted: Type): boolean {
    const { model } = this;
    const factory = model.implemented(type, "FactoryBean");
    return [type, ...(factory ? [firstArgumentOf(factory)] : [])].some((each) =>
      model.packages.fits(model.hierarchy.supertypesOf(each), wanted, true),
    );
  }

  /** The autowire candidates that are, or as a factory make, what is wanted. */
  beansFitting(wanted: Type): Definition[] {
    return this.plan.definitions.filter(
      (bean) =>
        bean.isCandidate &&
        this.model.packages.fits((bean.product ?? bean).supertypes, wanted, true),
    );
  }

  textOf(file: string): string {
    return decodeText(this.project.read(file) ?? new Uint8Array());
  }

  isBean(subject: { readonly id: string }): boolean {
    return this.outcomeOf(subject)?.verdict === "registered";
  }
}

/** The type of the beans that a provider or a collection is of. */
export function innermost(type: Type): Type {
  const isWrapper =
    type.kind === "named" && [builtInId("Provider"), builtInId("Qualifier")].includes(type.id);
  const inner = isWrapper ? firstArgumentOf(type) : collectionOf(type)?.element;
  return inner ? innermost(inner) : type;
}
