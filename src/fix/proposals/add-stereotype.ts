import { findAnnotation, textOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import { addDecorator, replaceDecorator } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { bareAnnotation } from "./spelling.js";

const stereotype = /^(Component|Service|Repository|Controller|RestController|Configuration)$/;

/** Gives the class a stereotype, in place of another library's if it has one that looks like ours. */
export function addStereotype(situation: Situation, subject: ProjectClass): Proposal[] {
  const { annotations, at, simpleName } = subject;
  if (findAnnotation(annotations, "Component")) return [];
  const lookalike = annotations.find(
    ({ type }) => stereotype.test(simpleNameOf(type)) || /^injectable$/i.test(simpleNameOf(type)),
  );
  const theirs = lookalike ? simpleNameOf(lookalike.type) : "";
  const ours = stereotype.test(theirs) ? theirs : stereotypeFor(subject);
  const added: Proposal = {
    title: `mark ${simpleName} with @${ours}`,
    file: at.file,
    edit: (draft) => addDecorator(draft, at, bareAnnotation(situation, draft, ours)),
  };
  if (!lookalike) return [added];

  const name = textOf(lookalike);
  const replaced: Proposal = {
    title: `replace @${theirs} on ${simpleName} with beanscope's @${ours}`,
    file: at.file,
    edit: (draft) =>
      replaceDecorator(
        draft,
        lookalike.at,
        name
          ? `${draft.ours(ours)}(${draft.quoted(name)})`
          : bareAnnotation(situation, draft, ours),
      ),
  };
  return [replaced, added];
}

function stereotypeFor({ simpleName, methods }: ProjectClass): string {
  if (methods.some(({ annotations }) => findAnnotation(annotations, "Bean")))
    return "Configuration";
  if (/(Dao|Repository)$/i.test(simpleName)) return "Repository";
  return /(Service|Controller)$/.exec(simpleName)?.[0] ?? "Component";
}
