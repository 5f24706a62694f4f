import { annotationSpecOf } from "../../model/built-ins.js";
import { requireClass } from "../constructible.js";
import type { Named } from "../draft.js";
import {
  annotationMatcher,
  aspectjMatcher,
  assignableMatcher,
  customMatcher,
  type Filter,
  type Matcher,
} from "../filters/filter.js";
import { isFilterType } from "../filters/read-filter.js";
import { regexMatcher } from "../filters/regex.js";
import type { Planning } from "../planning.js";
import { attributeOf, type Element } from "./element.js";
import { resolvedAttribute } from "./placeholders.js";
import { builtInNamed } from "./spring-names.js";

type Reader = (planning: Planning, expression: Named) => Matcher[] | Promise<Matcher[]>;

const readers: Record<Filter["type"], Reader> = {
  annotation(planning, expression) {
    const { model, problems } = planning;
    const { text, at } = expression;
    const own = model.annotationNamed(text, at);
    if (own) return [annotationMatcher(own)];
    const builtIn = builtInNamed(text);
    if (builtIn && annotationSpecOf(builtIn.id)) return [annotationMatcher(builtIn)];
    if (model.typesNamed(text).length === 0) return ignore(planning, expression, "annotation");
    const message = `${text} is not an annotation, and this filter looks for annotations`;
    const advice = 'To match a class and its subclasses, write type="assignable".';
    problems.error({ code: "invalid-filter", message, at, advice });
    return [];
  },
  assignable(planning, expression) {
    const { model } = planning;
    const own = model.typesNamed(expression.text);
    if (own.length > 0) return own.map((type) => assignableMatcher(model, type));
    const builtIn = builtInNamed(expression.text);
    return builtIn ? [assignableMatcher(model, builtIn)] : ignore(planning, expression, "type");
  },
  regex: (planning, { text, at }) => regexMatcher(planning, { source: text, at }),
  aspectj: (planning, { text, at }) => aspectjMatcher(planning, text, at),
  async custom(planning, expression) {
    const { text, at } = expression;
    if (!planning.model.classNamed(text)) return ignore(planning, expression, "class");
    const filter = requireClass(planning, text, { role: "a filter", at });
    return filter ? [await customMatcher(planning, filter, at)] : [];
  },
};

/** A faulty filter matches nothing. */
export async function readFilters(
  planning: Planning,
  elements: readonly Element[],
): Promise<Filter[]> {
  const filters: Filter[] = [];
  for (const element of elements) {
    const type = attributeOf(element, "type")?.text ?? "";
    if (!isFilterType(type)) continue;
    const expression = resolvedAttribute(planning, element, "expression");
    const matchers = expression ? await readers[type](planning, expression) : [];
    filters.push({ type, at: element.at, matchers });
  }
  return filters;
}

/** Spring, too, only warns of a filter whose class is not there. */
function ignore({ problems }: Planning, { text, at }: Named, kind: string): Matcher[] {
  problems.warning({
    code: "unknown-class",
    message: `this filter matches nothing: the project has no ${kind} ${text}`,
    at,
    advice: "Write its qualified name: the folders below the source root, then its own name.",
  });
  return [];
}
