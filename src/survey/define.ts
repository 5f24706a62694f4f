import type { Definition } from "../plan/blueprint.js";
import type { Answers } from "./answers.js";
import { noCallbacks } from "./nothing-to-run.js";
import { requestsOf } from "./requests.js";
import { pointFor } from "./settle.js";
import type { Surveying } from "./surveying.js";
import type { Judged } from "./verdicts.js";

export function define(surveying: Surveying, answers: Answers, judged: Judged): Definition[] {
  const { model, marks, registry } = surveying;
  const { subject, sign, outcome } = judged;
  const [name] = outcome.beans;
  if (name === undefined || !sign || !subject.exportRef) return [];
  const { parameters, fields } = requestsOf(surveying, subject);
  const stated = [
    ...registry.constructing(subject.id),
    ...marks.stereotypesOf(subject).map(({ says }) => says),
  ].find(({ scope }) => scope !== undefined);
  return [
    {
      name,
      aliases: [],
      at: subject.at,
      origin: `${sign.title}, in a survey of the source`,
      classId: subject.id,
      type: subject.type,
      supertypes: model.hierarchy.supertypesOf(subject.type),
      maker: { kind: "constructor", of: subject.exportRef },
      scope: stated?.scope ?? registry.defaultScopes.get(sign.framework) ?? "singleton",
      lazy: false,
      primary: false,
      qualifiers: [],
      isCandidate: true,
      annotationIds: [],
      dependsOn: [],
      parameters: parameters.map((each) => pointFor(each, answers)),
      calls: [],
      members: fields.map((each) => ({
        kind: "field",
        name: each.slot.name,
        points: [pointFor(each, answers)],
      })),
      callbacks: noCallbacks,
      infersClose: false,
      proxiedMethods: [],
      isAsync: false,
    },
  ];
}
