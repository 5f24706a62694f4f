import { didYouMean } from "../near-spellings.js";
import type { Problems } from "../problems.js";
import { listOf } from "../words.js";
import { type Attribute, attributeOf, type Element } from "./element.js";
import { grammar, type Rule } from "./grammar.js";

/** Reports what the grammar does not allow, and gives the document without it. */
export function validate(problems: Problems, root: Element): Element | undefined {
  if (root.name === "beans") return validElement(problems, root);
  const message = `the root element is ${describe(root)}, and it must be Spring's <beans>`;
  problems.error({ code: "invalid-xml", message, at: root.at });
  return undefined;
}

function validElement(problems: Problems, element: Element): Element | undefined {
  const { name, written, at, text } = element;
  const rule = grammar.get(name) ?? {};
  const attributes = [...element.attributes].filter(([key, attribute]) =>
    checkAttribute(problems, element, rule, key, attribute),
  );
  const children = element.children
    .filter((child) => child.name !== "description" && checkChild(problems, element, rule, child))
    .flatMap((child) => validElement(problems, child) ?? []);
  if (!rule.hasText && text.trim() !== "") {
    const message = `<${written}> cannot hold text, and has "${text.trim().slice(0, 40)}"`;
    problems.error({ code: "invalid-xml", message, at });
  }
  const missing = rule.required?.filter((key) => !attributeOf(element, key)) ?? [];
  if (missing.length === 0) return { ...element, attributes: new Map(attributes), children };
  const message = `<${written}> needs a value for ${listOf(missing)}`;
  problems.error({ code: "invalid-xml", message, at });
  return undefined;
}

function checkChild(
  problems: Problems,
  parent: Element,
  { children = [] }: Rule,
  child: Element,
): boolean {
  const { name, written, at } = child;
  if (children.includes(name)) return true;
  const allowed = children.map((each) => `<${each}>`);
  const advice =
    didYouMean(`<${name}>`, allowed) ??
    `<${parent.written}> may hold ${listOf(allowed, "and", 12) || "no element"}.`;
  const message = grammar.has(name)
    ? `<${written}> is not supported inside <${parent.written}>`
    : `the element ${describe(child)} is not supported`;
  problems.error({ code: "unsupported-xml", message, at, advice });
  return false;
}

function checkAttribute(
  problems: Problems,
  element: Element,
  { attributes = {} }: Rule,
  name: string,
  { text, at, written }: Attribute,
): boolean {
  if (/^(xsi|xml):/.test(name) || (element.name === "bean" && /^[pc]:/.test(name))) return true;
  const allowed = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (allowed === "text" || allowed?.includes(text.trim())) return true;
  problems.error(
    allowed
      ? {
          code: "unsupported-xml",
          message: `${name}="${text}" is not supported on <${element.written}>`,
          at,
          advice: `It may be ${listOf(allowed, "or")}.`,
        }
      : {
          code: "unsupported-xml",
          message: `the attribute ${written.text} of <${element.written}> is not supported`,
          at: written.at,
          advice: didYouMean(name, Object.keys(attributes)),
        },
  );
  return false;
}

function describe({ name, written }: Element): string {
  const namespace = /^\{(.*)\}/.exec(name)?.[1];
  return namespace === undefined ? `<${written}>` : `<${written}> of ${namespace}`;
}
