// What an array, a set or a map gets.
import { builtInId } from "../../model/built-ins.js";
import type { Type } from "../../model/type.js";
import { firstArgumentOf, orderOfBean } from "../bean-type.js";
import type { Candidacy } from "../blueprint.js";
import type { Draft } from "../draft.js";
import { typeTitle } from "../namesakes.js";
import { countOf, withArticle } from "../words.js";
import type { BeanOffer } from "./bean-index.js";
import { eligible, inject } from "./candidates.js";
import { goWithout, isItself, isQualified, obstacleTo, whyIneligible } from "./eligibility.js";
import { reportMissing } from "./missing-bean.js";
import { collectionOf } from "./request.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

export function isProvider(type: Type): boolean {
  return type.kind === "named" && type.id === builtInId("Provider");
}

/** Nothing if the point is no collection, or is to get a bean that is one itself. */
export function gather(wiring: BeanWiring, request: Request): Choice | undefined {
  const collection = collectionOf(request.type);
  if (!collection) return undefined;
  const { index, model } = wiring;
  const { shape } = collection;
  const isDeferred = isProvider(collection.element);
  const element = isDeferred ? firstArgumentOf(collection.element) : collection.element;
  wiring.outsiders.noteUse(element, wiring.draft, request);
  const offers = eligible(wiring, { ...request, type: element }, false);
  if (offers.length === 0 && eligible(wiring, request, false).length > 0) return undefined;

  const taken = new Set(offers.map(({ bean }) => bean.draft));
  const isLeft = ({ bean }: BeanOffer): boolean => !taken.has(bean.draft);
  const left = index.offers(element, true).filter(isLeft);
  const wholes = index.offers(request.type, true).filter(isLeft);
  const entries = offers.map((offer) => ({
    key: offer.bean.draft.name,
    order: shape === "array" ? orderOfBean(offer.bean.draft, model) : undefined,
    injection: isDeferred ? ({ kind: "provider", target: inject(offer) } as const) : inject(offer),
  }));
  const every = [
    `every ${typeTitle(model, element)}`,
    request.qualifier !== undefined && `qualified "${request.qualifier}"`,
    left.some(({ bean }) => isQualified(wiring, bean.draft, request)) && "that is eligible",
  ];
  const reason = `${every.filter(Boolean).join(" ")}: ${countOf(offers.length, "bean")}`;
  const choice: Choice = { injection: { kind: "collection", shape, entries }, reason };

  if (offers.length === 0) {
    if (request.fallback) return goWithout(wiring, request, [...left, ...wholes]);
    if (request.mayBeEmpty) return goWithout(wiring, request, [...left, ...wholes], choice);
    const meansWhole = left.length === 0 && wholes.length > 0;
    return reportMissing(wiring, meansWhole ? request : { ...request, type: element });
  }
  if (left.length + wholes.length === 0) return choice;
  const lost = (draft: Draft, reason: string): Candidacy => ({
    bean: draft.name,
    isChosen: false,
    reason: draft === wiring.draft ? isItself : reason,
  });
  const displaced = `a bean that is itself ${withArticle(typeTitle(model, request.type))} is taken only if there is no ${typeTitle(model, element)}`;
  const candidates = [
    ...[...taken].map(({ name }) => ({ bean: name, isChosen: true, reason })),
    ...left.map(({ bean: { draft } }) => lost(draft, whyIneligible(wiring, request, draft))),
    ...wholes.map(({ bean: { draft } }) =>
      lost(draft, obstacleTo(wiring, request, draft) ?? displaced),
    ),
  ];
  return { candidates, ...choice };
}
