// Turns a <bean> into a draft. It registers nothing, so it can be tried again when more is known.
import { limits, showLimit } from "../../source/limits.js";
import { type Draft, draftOf, type Named } from "../draft.js";
import { Ledger } from "../ledger.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { sourceOf } from "./bean-source.js";
import { type Callback, setCallback, setDefaultCallback } from "./defaults.js";
import { attributeOf, childrenNamed, type Element, flagOf, namesIn } from "./element.js";
import { type Bean, lineageOf } from "./lineage.js";
import { argumentsOf, propertiesOf } from "./members.js";
import { resolvedAttribute } from "./placeholders.js";
import { scopingOfBean } from "./scopes.js";
import type { ValueReader } from "./values.js";

/** The bean that holds an inner one. */
interface Outer {
  readonly draft: Draft;
  readonly depth: number;
  /** Shared by all the inner beans of one top-level bean. */
  readonly total: { count: number };
}

export function beanDraft(
  planning: Planning,
  bean: Bean,
  name: string,
  outer?: Outer,
): Draft | undefined {
  const { element, defaults } = bean;
  const { at } = element;
  const lineage = lineageOf(planning, bean);
  if (!lineage) return undefined;
  const elements = lineage.map((each) => each.element);
  const holderOf = (key: string): Element | undefined =>
    elements.findLast((each) => attributeOf(each, key));
  const inherited = (key: string): Named | undefined =>
    resolvedAttribute(planning, holderOf(key) ?? element, key);

  const keys = ["class", "factory-bean", "factory-method"];
  if (keys.some((key) => holderOf(key) && !inherited(key))) return undefined;
  const [className, factoryBean, factoryMethod] = keys.map(inherited);
  const source = sourceOf(planning, { at, className, factoryBean, factoryMethod });
  if (!source) return undefined;

  const { annotations } = source.kind === "class" ? source.of : source.method;
  const origin = outer ? `an inner <bean> of ${outer.draft.name}` : `a <bean> in ${at.file}`;
  const annotated = draftOf({ name, at, route: "xml", origin, source, annotations });
  const qualifiers = elements
    .flatMap((each) => childrenNamed(each, "qualifier"))
    .flatMap((each) => attributeOf(each, "value")?.text ?? []);
  const scoping = scopingOfBean(elements, inherited("scope"), outer?.draft);
  const draft: Draft = {
    ...annotated,
    scope: scoping?.scope ?? "singleton",
    scoping,
    // As in Spring, these four are never taken from a parent.
    lazy: flagOf(element, "lazy-init") ?? defaults.lazy ?? false,
    primary: flagOf(element, "primary") ?? false,
    isCandidate: flagOf(element, "autowire-candidate") ?? true,
    dependsOn: namesIn(resolvedAttribute(planning, element, "depends-on")),
    qualifiers: qualifiers.length > 0 ? qualifiers.slice(-1) : annotated.qualifiers,
  };
  inheritCallback(planning, draft, lineage, "init-method");
  inheritCallback(planning, draft, lineage, "destroy-method");

  const inside = { draft, depth: (outer?.depth ?? 0) + 1, total: outer?.total ?? { count: 0 } };
  const reader = valueReader(planning, bean, inside);
  draft.arguments = argumentsOf(reader, elements);
  draft.properties = propertiesOf(reader, elements);
  return draft;
}

/** The draft if nothing is wrong with the bean. It reports and records nothing. */
export function faultlessDraft(planning: Planning, bean: Bean, name: string): Draft | undefined {
  const trial = { ...planning, problems: new Problems(), ledger: new Ledger() };
  const draft = beanDraft(trial, bean, name);
  return trial.problems.all().length === 0 ? draft : undefined;
}

function valueReader(planning: Planning, { defaults }: Bean, outer: Outer): ValueReader {
  const { problems } = planning;
  let count = 0;
  function innerDraft(element: Element): Draft | undefined {
    const name = `${outer.draft.name}#inner${count++}`;
    // Inner beans with parents can bring more inner beans, even without end.
    if (outer.depth <= limits.innerBeanDepth && ++outer.total.count <= limits.innerBeans)
      return beanDraft(planning, { element, defaults }, name, outer);
    problems.error({
      code: "xml-limit",
      message: `inner beans nest more than ${limits.innerBeanDepth} deep here, or one bean has more than ${showLimit("innerBeans")}`,
      at: element.at,
      advice: "Look for an inner bean whose parent holds that very bean.",
    });
    return undefined;
  }
  return { problems, innerDraft };
}

/** The nearest bean that names a method, itself or through its `<beans>`, decides. */
function inheritCallback(
  planning: Planning,
  draft: Draft,
  lineage: readonly Bean[],
  callback: Callback,
): void {
  const bean = lineage.findLast(
    ({ element, defaults }) => element.attributes.has(callback) || defaults[callback],
  );
  if (bean?.element.attributes.has(callback))
    setCallback(draft, callback, resolvedAttribute(planning, bean.element, callback)?.text ?? "");
  else setDefaultCallback(planning.model, draft, callback, bean?.defaults[callback]);
}
