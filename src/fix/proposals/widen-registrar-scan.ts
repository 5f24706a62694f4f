import type { ProjectClass } from "../../model/project-class.js";
import { addToOption } from "../../source/edits/arguments.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { isSamePlace, writtenScans } from "./written-scans.js";

/** Adds the class's package to the annotation behind a registrar's scan that missed it. */
export function widenRegistrarScan(situation: Situation, subject: ProjectClass): Proposal[] {
  const link = situation.outcomeOf(subject)?.deciding.link;
  const missing = situation.plan.scans.find(({ id }) => link?.kind === "scan" && id === link.id);
  if (!missing || writtenScans(situation).some(({ outcome }) => outcome === missing)) return [];
  const annotationOf = ({ classId, at }: typeof missing): ProjectClass["annotations"] =>
    (situation.classWithId(classId)?.annotations ?? []).filter((each) => isSamePlace(each.at, at));
  const [kind] = annotationOf(missing);
  // Where the annotation is repeated, each may stand for another choice, such as a data source.
  const choices = situation.plan.scans.flatMap((outcome) =>
    annotationOf(outcome)
      .filter(({ type }) => type.id === kind?.type.id)
      .map((annotation) => ({ outcome, annotation })),
  );
  const wanted = subject.packageName || "**";

  return choices.map(({ outcome, annotation: { attributes, at } }): Proposal => {
    const kept = outcome.isDefaultPackage ? outcome.packages : [];
    const names = [...kept.filter((name) => !name.startsWith(`${wanted}.`)), wanted];
    const bare = attributes.get("value");
    const option = {
      at,
      key: "basePackages",
      shorthand: bare && "basePackages",
      isList: (attributes.get("basePackages") ?? bare)?.kind === "array",
    };
    const which = choices.length > 1 ? ` that scans ${outcome.packages.join(", ")}` : "";
    return {
      title: `add ${subject.packageName || "every package"} to the ${outcome.declaredBy}${which}`,
      doubt: choices.length > 1 ? `it is one of ${choices.length} such scans` : undefined,
      file: at.file,
      edit: (draft) =>
        addToOption(
          draft,
          option,
          names.map((name) => draft.quoted(name)),
        ),
    };
  });
}
