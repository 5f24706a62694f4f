// Edits that make a method a bean method, or free one from its configuration.
import type { Problem } from "../../plan/plan.js";
import type { MethodOfClass } from "../../plan/wiring/forgotten-methods.js";
import { addDecorator } from "../../source/edits/decorators.js";
import { makeStatic } from "../../source/edits/methods.js";
import { isSamePlace } from "../../source/position.js";
import { doubtAboutCommentedMark } from "../safety/commented-out.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { bareAnnotation } from "./spelling.js";

export function addBean(situation: Situation, { of, method }: MethodOfClass): Proposal {
  const { name, at } = method;
  const line = situation.textOf(at.file).split("\n")[at.line - 1] ?? "";
  const head = line.slice(0, at.column - 1);
  const isHidden = /\b(private|protected)\s+((static|async)\s+)*$/.test(head);
  return {
    title: `mark ${of.simpleName}.${name}() with @Bean`,
    file: at.file,
    doubt: isHidden
      ? `${name}() is not public, so it may be only a helper`
      : doubtAboutCommentedMark(situation, `${name}()`, at),
    edit: (draft) => addDecorator(draft, at, bareAnnotation(situation, draft, "Bean")),
  };
}

/** For a `cycle`, which has a note at each bean method that waits for its configuration. */
export function freeFromOwner(situation: Situation, { notes }: Problem): Proposal[] {
  const { plan, model, project } = situation;
  return plan.definitions.flatMap((bean): Proposal[] => {
    const { maker, at } = bean;
    if (maker.kind !== "method" || !notes.some((note) => note.at && isSamePlace(note.at, at)))
      return [];
    const of = situation.declarerOf(bean);
    const kin = model.classes.filter(
      (other) => other !== of && other.supertypes.some(({ id }) => id === of?.id),
    );
    const isOverridden = kin.some(({ methods }) => methods.some((it) => it.name === maker.method));
    if (!of || isOverridden) return [];
    const caller = project.layout.files.find((file) => {
      const text = situation.textOf(file);
      return text.includes(`.${maker.method}(`) && text.includes(of.simpleName);
    });
    return [
      {
        title: `make ${of.simpleName}.${maker.method}() static`,
        file: at.file,
        doubt: caller && `${caller} may call it on the configuration`,
        needsTypeCheck: of.supertypes.length > 1 || of.type.args.length > 0,
        edit: (draft) => makeStatic(draft, at),
      },
    ];
  });
}
