// For a bean that has the wanted type in fact, but does not say so.
import { findAnnotation } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { classesWithMembersOf } from "../../model/same-members.js";
import { fits, showType, type Type } from "../../model/type.js";
import { beanTypeOf } from "../../plan/bean-type.js";
import type { MethodOfClass } from "../../plan/wiring/forgotten-methods.js";
import { addImplements, narrowReturnType } from "../../source/edits/declarations.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { nameIn } from "./spelling.js";

const mostClasses = 3;

/** Every bean method of the project, whether or not it gives a bean. */
export function beanMethodsIn(model: Model): MethodOfClass[] {
  return model.classes.flatMap((of) =>
    model.ancestorsOf(of.type).flatMap((declaredIn) =>
      declaredIn.owner.methods
        .filter(({ annotations }) => findAnnotation(annotations, "Bean"))
        .map((method) => {
          const source = { kind: "method", method, declaredIn, of } as const;
          return { of, method, ...beanTypeOf({ source }, model) };
        }),
    ),
  );
}

export function declareInterface(situation: Situation, wanted: Type): Proposal[] {
  const shaped = shapedLike(situation, wanted);
  const isOnlyBean = shaped.filter((each) => situation.isBean(each)).length === 1;
  return shaped.slice(0, mostClasses).map((each, index) => ({
    ...declaring(situation, each, wanted),
    ...(isOnlyBean && index === 0 && { doubt: undefined }),
  }));
}

/** Where a class that is no bean has the type, a bean that lacks `implements` may still be meant. */
export function declareRivalInterface(situation: Situation, wanted: Type): Proposal[] {
  return shapedLike(situation, wanted)
    .filter((each) => situation.isBean(each) && each.supertypes.length === 1)
    .slice(0, 1)
    .map((each) => ({
      ...declaring(situation, each, wanted),
      doubtAboutOthers: `${each.simpleName} is a bean already, and may only lack "implements ${showType(wanted)}"`,
    }));
}

/** The classes that have the members, and not the type. Beans come first. */
function shapedLike(situation: Situation, wanted: Type): ProjectClass[] {
  const { model } = situation;
  if (wanted.kind !== "named") return [];
  return classesWithMembersOf(model, wanted)
    .filter(({ facts }) => !facts.isAbstract)
    .filter(({ type }) => !model.hierarchy.supertypesOf(type).some(({ id }) => id === wanted.id))
    .sort((a, b) => Number(situation.isBean(b)) - Number(situation.isBean(a)));
}

function declaring(situation: Situation, { simpleName, at }: ProjectClass, wanted: Type): Proposal {
  return {
    doubt: `${simpleName} may have those members by chance`,
    title: `declare that ${simpleName} implements ${showType(wanted)}`,
    file: at.file,
    needsTypeCheck: true,
    edit: (draft) =>
      addImplements(
        draft,
        at,
        showType(wanted, (type) => nameIn(situation, draft, type, { isType: true })),
      ),
  };
}

export function narrowBeanMethod({ model }: Situation, wanted: Type): Proposal[] {
  const isWanted = (type: Type): boolean => fits(model.hierarchy.supertypesOf(type), wanted, true);
  // An override in another file would have to be narrowed too.
  const isOverridden = ({ of, method }: MethodOfClass): boolean =>
    model.classes.some(
      (other) =>
        other.methods.some((each) => each !== method && each.name === method.name) &&
        model.ancestorsOf(other.type).some(({ owner }) => owner === of),
    );
  return beanMethodsIn(model)
    .filter((each) => isWanted(each.actual) && !isWanted(each.declared) && !isOverridden(each))
    .slice(0, mostClasses)
    .map(({ of, method: { name, at }, actual }) => ({
      title: `declare that ${of.simpleName}.${name}() returns ${showType(actual)}`,
      file: at.file,
      needsTypeCheck: true,
      edit: (draft) => narrowReturnType(draft, at),
    }));
}
