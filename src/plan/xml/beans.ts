// Registers <bean>s. One that needs something declared later holds its place, and waits.
import { isSamePlace } from "../../source/position.js";
import { type Draft, innerDraftsOf } from "../draft.js";
import type { Planning } from "../planning.js";
import { beanDraft, faultlessDraft } from "./bean-draft.js";
import {
  recordAbstract,
  recordFaulty,
  recordIgnoredAnnotations,
  recordSkipped,
} from "./decisions.js";
import { attributeOf, flagOf } from "./element.js";
import { type BeanNames, namesOf } from "./names.js";
import type { Statement } from "./statements.js";

export type Declared = Statement & BeanNames;

/** What one XML file leaves for the next. Both are by bean name. */
export interface XmlBeans {
  /** Abstract ones too: any of them may be a parent. */
  readonly declared: Map<string, Declared>;
  readonly waiting: Map<string, Declared>;
}

export function declareBean(planning: Planning, statement: Statement): void {
  const { xml, registry } = planning;
  const { element, skipped } = statement;
  const isTaken = (name: string): boolean =>
    xml.declared.has(name) || registry.get(name) !== undefined || registry.canonical(name) !== name;
  const bean = { ...statement, ...namesOf(element, isTaken) };
  const { name, aliases } = bean;
  if (skipped) return recordSkipped(planning, bean, skipped);

  const earlier = xml.waiting.get(name);
  if (earlier) tryToRegister(planning, earlier);
  xml.waiting.delete(name);
  xml.declared.set(name, bean);
  for (const { text, at } of aliases) registry.addAlias(name, text, at);
  if (flagOf(element, "abstract")) return recordAbstract(planning, bean);
  // A parent or a factory that is there already may yet be replaced further down.
  const needsOthers = attributeOf(element, "parent") ?? attributeOf(element, "factory-bean");
  if (!needsOthers && tryToRegister(planning, bean)) return;
  xml.waiting.set(name, bean);
  registry.reserve(name);
}

/** Registers the waiting beans that now have all that they need. */
export function retryWaitingBeans(planning: Planning): void {
  const { waiting } = planning.xml;
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const bean of waiting.values()) tryToRegister(planning, bean);
  }
}

/** Call it when no more definitions will come. It reports why the rest are still waiting. */
export function settleWaitingBeans(planning: Planning): void {
  retryWaitingBeans(planning);
  for (const bean of planning.xml.waiting.values()) {
    const draft = beanDraft(planning, bean, bean.name);
    if (draft) register(planning, bean, draft);
    else recordFaulty(planning, bean);
  }
}

function tryToRegister(planning: Planning, bean: Declared): boolean {
  const draft = faultlessDraft(planning, bean, bean.name);
  if (draft) register(planning, bean, draft);
  return draft !== undefined;
}

function register({ registry, xml }: Planning, { passed, how }: Declared, draft: Draft): void {
  const { name, at } = draft;
  xml.waiting.delete(name);
  // A file that is imported twice does not override itself.
  const existing = registry.get(name);
  if (existing && isSamePlace(existing.at, at)) return;
  for (const { decision } of passed) registry.record(draft, decision);
  registry.register(draft, how);
  for (const inner of innerDraftsOf(draft)) registry.recordInner(inner);
  recordIgnoredAnnotations(registry, draft);
}
