// Warns of annotations that a class may inherit at run time by a way that syntax does not show.
import type { Annotation } from "../model/annotation.js";
import type { ProjectClass } from "../model/project-class.js";
import { simpleNameOf } from "../model/type.js";
import type { Planning } from "./planning.js";

const advice =
  "Write a mixin as a function that returns a class which extends its parameter, " +
  "and use it as extends Mixin(Base).";

/** `needed` are the classes of the beans, with their ancestors. */
export function warnOfUnreadMixins(planning: Planning, needed: ReadonlySet<ProjectClass>): void {
  warnOfUnusedLocals(planning);
  const { model, problems } = planning;
  for (const subject of needed) {
    // An interface that is merged with the class adds to its supertypes.
    if (!subject.usage.inherits && subject.supertypes.length === 1) continue;
    for (const type of model.hierarchy.doubtfulParentsOf(subject.type)) {
      const lost = model
        .ancestorsOf(type)
        .filter(({ owner }) => !model.ancestorsOf(subject.type).some((own) => own.owner === owner))
        .flatMap(({ owner }) => memberAnnotations(owner))[0];
      if (!lost) continue;
      const [name, other] = [subject.simpleName, simpleNameOf(type)];
      problems.warning({
        code: "unread-mixin",
        message: `${other} is mixed into ${name} only at run time, so its annotations do not apply to ${name}`,
        at: subject.at,
        notes: [{ reason: `This @${simpleNameOf(lost.type)} is one of them`, at: lost.at }],
        advice,
        link: { kind: "class", id: subject.id },
      });
    }
  }
}

/** A local class with an annotation of its own has a verdict that says why it is no bean. */
function warnOfUnusedLocals({ model, problems }: Planning): void {
  const locals = model.classes.filter(
    (each) => each.facts.isLocal && each.annotations.length === 0 && memberAnnotations(each)[0],
  );
  if (locals.length === 0) return;
  const extended = new Set(
    model.classes
      .filter(({ facts }) => !facts.isLocal)
      .flatMap(({ type }) => model.ancestorsOf(type).map(({ owner }) => owner)),
  );
  for (const local of locals.filter((each) => !extended.has(each))) {
    for (const { type, at } of memberAnnotations(local).slice(0, 1)) {
      problems.warning({
        code: "unread-mixin",
        message: `@${simpleNameOf(type)} has no effect here: its class is inside a function, and the source shows no class that extends it`,
        at,
        advice,
        link: { kind: "class", id: local.id },
      });
    }
  }
}

function memberAnnotations({ fields, methods }: ProjectClass): Annotation[] {
  return [...fields, ...methods]
    .flatMap(({ annotations }) => annotations)
    .filter(({ type }) => type.origin !== "foreign");
}
