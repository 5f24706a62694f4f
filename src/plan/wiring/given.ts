// Values that XML or a post-processor gives outright.
import { anyType, fits, isGlobal, showType, type Type } from "../../model/type.js";
import { defaultName } from "../bean-names.js";
import { isFaultAt } from "../consequences.js";
import { type Draft, type Given, type Named, scannedProductOf, titleOf } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import { withArticle } from "../words.js";
import { typedOf } from "./bean-index.js";
import { injectCollection, isPlainClass } from "./given-collections.js";
import { causeFrom } from "./near-misses.js";
import { injectText } from "./values.js";
import { type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

export type GivenOf<Kind> = Given & { readonly kind: Kind };

export const primitives = ["string", "number", "boolean", "bigint"];

export function injectGiven(wiring: BeanWiring, declared: Request, given: Given): Choice {
  const request = { ...declared, at: given.at };
  switch (given.kind) {
    case "text":
      return injectText(wiring, request, given.text);
    case "data":
      return { injection: { kind: "value", value: given.value }, reason: "given outright" };
    case "class":
      return { injection: { kind: "class", of: given.of }, reason: `the class ${given.name}` };
    case "idref": {
      const named = injectReference(wiring, { ...request, type: anyType }, given.name);
      return named.injection.kind === "bean" ? injectText(wiring, request, given.name) : named;
    }
    case "ref":
    case "inner":
      return injectBean(wiring, request, given);
    case "list":
    case "map":
      return injectCollection(wiring, request, given);
  }
}

/** The definition that a reference or an inner bean stands for, if there is one. */
export function targetOf(
  { environment, registry }: BeanWiring,
  given: GivenOf<"ref" | "inner">,
): Draft | undefined {
  if (given.kind === "inner") return given.draft;
  const name = environment.resolve(given.name);
  return name.ok ? registry.get(registry.canonical(name.value)) : undefined;
}

function injectBean(wiring: BeanWiring, request: Request, given: GivenOf<"ref" | "inner">): Choice {
  const { model } = wiring;
  const target = targetOf(wiring, given);
  const typed = target && typedOf(model, target);
  // As in Spring, one bean will do for a list of them.
  if (
    typed &&
    isGlobal(request.type, "Array", "Set") &&
    isPlainClass(model, (typed.product ?? typed).type)
  )
    return injectCollection(wiring, request, {
      kind: "list",
      isSet: false,
      items: [given],
      at: given.at,
    });
  if (given.kind === "ref") return injectReference(wiring, request, given.name);
  wiring.defineInner(given.draft);
  return (
    mismatch(wiring, given.draft, request) ?? {
      injection: { kind: "bean", name: given.draft.name, isFactory: false },
      reason: "an inner bean",
    }
  );
}

function injectReference(wiring: BeanWiring, request: Request, written: string): Choice {
  const { at, type } = request;
  const name = wiring.environment.resolve(written);
  // Resolving it as text reports the placeholder that is not set.
  return name.ok
    ? injectNamed(wiring, { text: name.value, at }, "refers to", type)
    : injectText(wiring, request, written);
}

/** The bean of a name or alias. `verb` completes "the bean … name". */
export function injectNamed(
  wiring: BeanWiring,
  { text, at }: Named,
  verb: string,
  type: Type = anyType,
): Choice {
  const { registry, ledger } = wiring;
  const isFactory = text.startsWith("&");
  const name = registry.canonical(isFactory ? text.slice(1) : text);
  const target = registry.get(name);
  if (target) {
    const wrongType = isFactory ? undefined : mismatch(wiring, target, { type, at });
    return (
      wrongType ?? {
        injection: { kind: "bean", name, isFactory },
        reason: `it ${verb} ${text} by name`,
      }
    );
  }
  const lost =
    ledger.decisionsOnBean(name).at(-1) ??
    [...wiring.settled].find(([subject]) => defaultName(subject).name === name)?.[1].deciding;
  const finding = {
    code: "missing-bean",
    message: `${titleOf(wiring.draft)} ${verb} ${text}, and there is no bean of that name`,
    at,
    notes: lost?.outcome === "failed" ? causeFrom("There would be one, but:", lost) : [],
    follows: lost?.outcome === "failed" ? [isFaultAt([lost])] : undefined,
    advice:
      lost?.outcome === "failed"
        ? undefined
        : didYouMean(
            name,
            registry.all().map((draft) => draft.name),
          ),
  };
  return unresolved(wiring, finding, "there is no bean of that name");
}

/**
 * Only a class is checked: TypeScript lets any object of the right shape stand for an interface.
 * The factory of a scanned class is stricter, so that a name and a type would choose among the same beans.
 */
function mismatch(
  wiring: BeanWiring,
  target: Draft,
  { type, at }: Pick<Request, "type" | "at">,
): Choice | undefined {
  const { model } = wiring;
  const { product, ...own } = typedOf(model, target);
  const has = product ?? own;
  const isDeclared = (each: Type): boolean =>
    each.kind === "named" && model.types.symbolOf(each.id) !== undefined;
  const isChecked = scannedProductOf(wiring.draft)
    ? isDeclared(type) && isDeclared(has.type)
    : (model.classOf(type) ?? isGlobal(type, ...primitives)) && model.classOf(has.type);
  if (!isChecked || fits(has.supertypes, type, true)) return undefined;
  const message = `${titleOf(wiring.draft)} needs ${withArticle(showType(type))} here, and ${target.name} is ${withArticle(showType(has.type))}`;
  return unresolved(wiring, { code: "invalid-value", message, at });
}
