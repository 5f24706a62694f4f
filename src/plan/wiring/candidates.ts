import { mentionsPackage } from "../../model/package-types.js";
import { showType } from "../../model/type.js";
import type { Candidacy, Injection } from "../blueprint.js";
import { type Draft, scannedProductOf, titleOf } from "../draft.js";
import { typeTitle } from "../namesakes.js";
import { listOf, withArticle } from "../words.js";
import type { BeanOffer } from "./bean-index.js";
import { goWithout, isOwn, isQualified, whyIneligible } from "./eligibility.js";
import { warnOfInferredArguments } from "./inferred-arguments.js";
import { reportMissing } from "./missing-bean.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

/** Exact type arguments first, then open ones. A bean gets itself, or its own beans, as a last resort. */
export function eligible(
  wiring: BeanWiring,
  request: Request,
  mayBeItself: boolean,
  matters?: (draft: Draft) => boolean,
): BeanOffer[] {
  const allowed = (lenient: boolean): BeanOffer[] =>
    wiring.index
      .offers(request.type, lenient, matters)
      .filter(({ bean: { draft } }) => draft.isCandidate && isQualified(wiring, draft, request));
  for (const lenient of [false, true]) {
    const others = allowed(lenient).filter(({ bean }) => !isOwn(wiring, bean.draft));
    if (lenient)
      for (const { bean } of others) warnOfInferredArguments(wiring, bean.draft, request);
    if (others.length > 0) return others;
  }
  return allowed(true).filter(({ bean }) => mayBeItself || bean.draft !== wiring.draft);
}

export function inject({ bean, isFactory }: BeanOffer): Injection & { kind: "bean" } {
  return { kind: "bean", name: bean.draft.name, isFactory };
}

/**
 * A bean that is declared as the very type of a package goes before those that extend it, unless one
 * of them is primary or has the point's name. So most points need no declaration file read.
 */
function contenders(wiring: BeanWiring, request: Request): BeanOffer[] {
  if (!mentionsPackage(request.type)) return eligible(wiring, request, true);
  const mayWin = (draft: Draft): boolean =>
    draft.primary || wiring.index.isNamed(draft, request.name);
  const likely = eligible(wiring, request, true, mayWin);
  const isSettled = likely.some(
    ({ bean, isIndirect }) => !isIndirect && !isOwn(wiring, bean.draft),
  );
  return isSettled ? likely : eligible(wiring, request, true);
}

/** By qualifier, then primary, then the name of the point. */
export function chooseOne(wiring: BeanWiring, request: Request): Choice {
  const { index } = wiring;
  const { type, name, qualifier } = request;
  wiring.outsiders.noteUse(type, wiring.draft, request);
  const offers = contenders(wiring, request);
  if (offers.length === 0) {
    return request.fallback
      ? goWithout(wiring, request, index.offers(type, true))
      : reportMissing(wiring, request);
  }
  const all = index.offers(type, true, (draft) => offers.some(({ bean }) => bean.draft === draft));

  const primaries = offers.filter(({ bean }) => bean.draft.primary);
  const named = offers.filter(({ bean }) => index.isNamed(bean.draft, name));
  const [finalists, reason, loss] =
    offers.length === 1
      ? [
          offers,
          qualifier === undefined
            ? `the only ${typeTitle(wiring.model, type)}${all.length > 1 ? " that is eligible" : ""}`
            : `it has the qualifier "${qualifier}"`,
          "",
        ]
      : primaries.length > 0
        ? [primaries, "it is the primary one", "it is not primary"]
        : [named, `it has the name of the point, ${name}`, `it is not primary, nor named ${name}`];
  const [winner, rival] = finalists;
  const candidacy = ({ bean: { draft } }: BeanOffer): Candidacy => {
    const isAmong = (some: BeanOffer[]): boolean => some.some(({ bean }) => bean.draft === draft);
    if (isAmong(finalists))
      return {
        bean: draft.name,
        isChosen: !rival,
        reason: rival ? "it is one of several primary ones" : reason,
      };
    if (isAmong(offers)) return { bean: draft.name, isChosen: false, reason: loss };
    return { bean: draft.name, isChosen: false, reason: whyIneligible(wiring, request, draft) };
  };
  const candidates = all.length > 1 ? all.map(candidacy) : undefined;
  if (!winner || rival) {
    return { ...reportAmbiguous(wiring, request, rival ? finalists : offers), candidates };
  }
  const factories = offers.filter(({ bean, isFactory }) => bean.product && !isFactory);
  const consulted = factories.map(({ bean }) => bean.draft.name);
  const injection = consulted.length > 0 ? { ...inject(winner), consulted } : inject(winner);
  return { injection, reason, candidates };
}

function reportAmbiguous(
  wiring: BeanWiring,
  request: Request,
  offers: readonly BeanOffer[],
): Choice {
  const drafts = offers.map(({ bean }) => bean.draft);
  const arePrimary = drafts.every(({ primary }) => primary);
  const names = listOf(drafts.map(({ name }) => name));
  const reason = `${drafts.length} ${arePrimary ? "primary " : ""}beans fit: ${names}`;
  const message = `${titleOf(wiring.draft)} needs ${withArticle(typeTitle(wiring.model, request.type))}, and ${reason}`;
  const qualify = scannedProductOf(wiring.draft)
    ? `have ${wiring.draft.origin} name one.`
    : `name the one that you mean, as in Qualifier<${showType(request.type)}, "${drafts[0]?.name}">.`;
  wiring.report(
    {
      code: "ambiguous-bean",
      cause: drafts.map(({ name }) => name).join(),
      message,
      at: request.at,
      notes: drafts.map((draft) => ({
        reason: `${draft.name} is ${titleOf(draft)}`,
        at: draft.at,
      })),
      advice: `${arePrimary ? "Keep @Primary on only one" : "Mark one @Primary"}, or ${qualify}`,
    },
    request,
  );
  return { injection: { kind: "unresolved", message }, reason };
}
