// Ways to give a bean a proxy, or the scope that was meant.
import { is, textsOf } from "../../model/annotation.js";
import { simpleNameOf } from "../../model/type.js";
import type { Definition } from "../../plan/blueprint.js";
import { nearSpellings } from "../../plan/near-spellings.js";
import type { Problem } from "../../plan/plan.js";
import { builtInScopes } from "../../plan/scopes/custom-scopes.js";
import { scopeAnnotationIn } from "../../plan/scopes/scoping.js";
import { Needs } from "../../plan/wiring/needs.js";
import { chainsFrom, mismatchMessage } from "../../plan/wiring/scope-chains.js";
import { changeString, removeValue, setOption } from "../../source/edits/arguments.js";
import { replaceDecorator } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import { doubtAboutSpelling } from "../typo.js";
import type { Edit, Proposal } from "./proposal.js";
import { bareAnnotation } from "./spelling.js";

const webAnnotations = new Map([
  ["request", "RequestScope"],
  ["session", "SessionScope"],
]);

/** For a `scope-mismatch`: a proxy for the bean at the end of its chain. */
export function addProxy(situation: Situation, problem: Problem): Proposal[] {
  const { definitions, innerDefinitions, scopes } = situation.plan;
  const needs = new Needs([...definitions, ...innerDefinitions], scopes.custom);
  const holder = beanOf(situation, problem);
  const chain =
    holder && chainsFrom(needs, holder).find((each) => mismatchMessage(each) === problem.message);
  const carried = chain && scopeAnnotationIn(situation.annotationsOn(chain.end));
  // What depends on a proxy has nothing made for it, which is not what the author asked for.
  if (!carried || chain.steps.at(-1)?.how === "depends-on") return [];

  const { annotation, through } = carried;
  const { at } = annotation;
  const composed = through.at(-1);
  const whom = composed ? `every @${simpleNameOf(composed.type)} bean` : chain.end.name;
  const [mode] = textsOf(annotation, "proxyMode");
  const doubt = mode?.text === "no" ? "its proxyMode says that it has none" : undefined;
  const proposal = (edit: Edit, how = ""): Proposal[] => [
    { title: `give ${whom} a proxy${how}`, file: at.file, edit, doubt },
  ];
  if (mode && !is(annotation, "Scope")) return proposal((draft) => removeValue(draft, mode.at));

  const shorter = composed ? undefined : webAnnotations.get(chain.end.scope);
  const option = { at, key: "proxyMode", shorthand: "scopeName" };
  if (!shorter) return proposal((draft) => setOption(draft, option, draft.quoted("targetClass")));
  return proposal(
    (draft) => replaceDecorator(draft, at, bareAnnotation(situation, draft, shorter)),
    `, with @${shorter}`,
  );
}

/** For an `unknown-scope` that is a slip for a known one. */
export function correctScope(situation: Situation, problem: Problem): Proposal[] {
  const bean = beanOf(situation, problem);
  const { annotation } = (bean && scopeAnnotationIn(situation.annotationsOn(bean))) ?? {};
  const [written] = [...textsOf(annotation), ...textsOf(annotation, "scopeName")];
  // With notes, the scope is spelt well, and the class that defines it is no bean.
  if (!written || problem.notes.length > 0) return [];
  const known = [...builtInScopes, ...situation.plan.scopes.custom.map(({ name }) => name)];
  return nearSpellings(written.text, known).map((scope) => ({
    doubt: doubtAboutSpelling(written.text, scope, known),
    title: `change the scope "${written.text}" to "${scope}"`,
    file: written.at.file,
    edit: (draft) => changeString(draft, written.at, () => scope),
  }));
}

function beanOf({ plan }: Situation, { link }: Problem): Definition | undefined {
  return plan.definitions.find(({ name }) => link?.kind === "bean" && link.name === name);
}
