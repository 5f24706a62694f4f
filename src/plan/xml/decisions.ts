// Records why a <bean> does not become a bean, or not the one that its class would suggest.
import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import { constructedClassOf, type Draft, innerDraftsOf } from "../draft.js";
import type { Standing } from "../ledger.js";
import type { Decision } from "../plan.js";
import type { Planning } from "../planning.js";
import type { Registry } from "../registry.js";
import { listOf } from "../words.js";
import { faultlessDraft } from "./bean-draft.js";
import type { Declared } from "./beans.js";
import { attributeOf, flagOf } from "./element.js";

export function recordSkipped(planning: Planning, bean: Declared, standing: Standing): void {
  const { registry, ledger } = planning;
  const { name, aliases, element } = bean;
  for (const { text } of aliases) ledger.noteBean(text, standing.deciding);
  const draft = flagOf(element, "abstract") ? undefined : faultlessDraft(planning, bean, name);
  if (draft) {
    for (const each of [draft, ...innerDraftsOf(draft)]) registry.drop(each, standing);
    return;
  }
  ledger.noteBean(name, standing.deciding);
  const named = namedClassOf(planning, bean);
  if (named) ledger.reject(named, standing);
}

/** Like any other definition, it replaces an earlier one of its name. */
export function recordAbstract(planning: Planning, bean: Declared): void {
  const { registry, problems } = planning;
  const {
    name,
    element: { at },
  } = bean;
  const replaced = registry.get(name);
  if (replaced) {
    const reason = `an abstract <bean> replaces the bean ${name}`;
    const deciding: Decision = { outcome: "failed", reason, at };
    registry.remove(replaced, {
      verdict: "overridden",
      summary: "overridden by an abstract <bean>",
      deciding,
    });
    const notes = [{ reason: "The definition that is dropped", at: replaced.at }];
    problems.warning({ code: "overridden-bean", message: reason, at, notes });
  }
  recordUnmade(planning, bean, `${name} is an abstract <bean>, which only serves as a parent`);
}

export function recordFaulty(planning: Planning, bean: Declared): void {
  recordUnmade(planning, bean, `the <bean> for ${bean.name} has an error`);
}

export function recordIgnoredAnnotations(registry: Registry, draft: Draft): void {
  const ignored = (["Scope", "Lazy", "Primary", "DependsOn"] as const).flatMap(
    (name) => findAnnotation(constructedClassOf(draft)?.annotations ?? [], name) ?? [],
  );
  if (!ignored[0]) return;
  const names = listOf(ignored.map(({ type }) => `@${simpleNameOf(type)}`));
  const reason = `a <bean> takes its settings from XML, so ${draft.name} ignores ${names}`;
  registry.record(draft, { outcome: "noted", reason, at: ignored[0].at });
}

function recordUnmade(planning: Planning, bean: Declared, reason: string): void {
  const { at } = bean.element;
  planning.ledger.noteBean(bean.name, { outcome: "failed", reason, at });
  const named = namedClassOf(planning, bean);
  if (named) planning.ledger.note(named, { outcome: "noted", reason, at });
}

function namedClassOf({ model }: Planning, { element }: Declared): ProjectClass | undefined {
  return model.classNamed(attributeOf(element, "class")?.text ?? "");
}
