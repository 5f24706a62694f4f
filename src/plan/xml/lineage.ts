import { didYouMean } from "../near-spellings.js";
import type { Planning } from "../planning.js";
import { attributeOf } from "./element.js";
import { resolvedAttribute } from "./placeholders.js";
import type { Statement } from "./statements.js";

export type Bean = Pick<Statement, "element" | "defaults">;

/** The bean and its parents, the furthest first. */
export function lineageOf(planning: Planning, bean: Bean): Bean[] | undefined {
  const { xml, registry, problems } = planning;
  const lineage = [bean];
  for (let child = bean; attributeOf(child.element, "parent");) {
    const name = resolvedAttribute(planning, child.element, "parent");
    if (!name) return undefined;
    const { text, at } = name;
    const parent = xml.declared.get(registry.canonical(text));
    if (!parent) {
      const message = `the parent ${text} is not the name of any <bean>`;
      const advice = didYouMean(text, xml.declared.keys());
      problems.error({ code: "missing-bean", message, at, advice });
      return undefined;
    }
    if (lineage.some(({ element }) => element === parent.element)) {
      problems.error({ code: "cycle", message: `${text} is among its own parents`, at });
      return undefined;
    }
    lineage.unshift((child = parent));
  }
  return lineage;
}
