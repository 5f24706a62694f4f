// Values that XML or a post-processor gives outright.
import { anyType, fits, showType, type Type } from "../../model/type.js";
import { defaultName } from "../bean-names.js";
import { type Draft, type Given, type Named, titleOf } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import { withArticle } from "../words.js";
import { typedOf } from "./bean-index.js";
import { causeFrom } from "./missing-bean.js";
import { collectionOf } from "./request.js";
import { injectText } from "./values.js";
import { type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

export function injectGiven(wiring: BeanWiring, declared: Request, given: Given): Choice {
  const request = { ...declared, at: given.at };
  const collection = collectionOf(request.type);
  const element = { ...request, type: collection?.element ?? anyType, fallback: undefined };
  const entry = (key: unknown, item: Given): { key: unknown; injection: Choice["injection"] } => ({
    key,
    injection: injectGiven(wiring, element, item).injection,
  });

  switch (given.kind) {
    case "text":
      return injectText(wiring, request, given.text);
    case "data":
      return { injection: { kind: "value", value: given.value }, reason: "given outright" };
    case "ref":
      return injectNamed(wiring, { text: given.name, at: given.at }, "refers to", request.type);
    case "inner":
      wiring.defineInner(given.draft);
      return (
        mismatch(wiring, given.draft, request) ?? {
          injection: { kind: "bean", name: given.draft.name, isFactory: false },
          reason: "an inner bean",
        }
      );
    case "list": {
      const isSet = collection ? collection.shape === "set" : given.isSet;
      const entries = given.items.map((item, index) => entry(index, item));
      return {
        injection: { kind: "collection", shape: isSet ? "set" : "array", entries },
        reason: "the list given",
      };
    }
    case "map": {
      const isMap =
        request.type.kind === "any" ||
        (request.type.kind === "named" && request.type.id === "#Map");
      const entries = given.entries.map(({ key, value }) => entry(key, value));
      return {
        injection: { kind: "collection", shape: isMap ? "map" : "object", entries },
        reason: "the map given",
      };
    }
  }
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
    advice: didYouMean(
      name,
      registry.all().map((draft) => draft.name),
    ),
  };
  return unresolved(wiring, finding, "there is no bean of that name");
}

/** Only a class is checked: TypeScript lets any object of the right shape stand for an interface. */
function mismatch(
  wiring: BeanWiring,
  target: Draft,
  { type, at }: Pick<Request, "type" | "at">,
): Choice | undefined {
  const { model } = wiring;
  const { product, ...own } = typedOf(model, target);
  const has = product ?? own;
  if (!model.classOf(type) || !model.classOf(has.type) || fits(has.supertypes, type, true))
    return undefined;
  const message = `${titleOf(wiring.draft)} needs ${withArticle(showType(type))} here, and ${target.name} is ${withArticle(showType(has.type))}`;
  return unresolved(wiring, { code: "invalid-value", message, at });
}
