// Which beans of the right type a point may get, and why the others are passed over.
import type { Candidacy } from "../blueprint.js";
import { type Draft, titleOf } from "../draft.js";
import { typeTitle } from "../namesakes.js";
import { isSlip } from "../near-spellings.js";
import { withArticle } from "../words.js";
import { type BeanOffer, typedOf } from "./bean-index.js";
import { absent, type BeanWiring, type Choice, type Request } from "./wiring.js";

export function isOwn({ draft }: BeanWiring, other: Draft): boolean {
  return other === draft || (other.source.kind === "method" && other.source.bean === draft.name);
}

export function isQualified({ index }: BeanWiring, other: Draft, { qualifier }: Request): boolean {
  return (
    qualifier === undefined ||
    index.isNamed(other, qualifier) ||
    other.qualifiers.includes(qualifier)
  );
}

/** Nothing if only its type can speak against it. */
export function obstacleTo(wiring: BeanWiring, request: Request, draft: Draft): string | undefined {
  if (!draft.isCandidate) return "it is not an autowire candidate";
  if (!isQualified(wiring, draft, request)) {
    const near = nearQualifier(wiring, request, draft);
    return `it does not have the qualifier "${request.qualifier}"${near ? `, but "${near}"` : ""}`;
  }
  return isOwn(wiring, draft)
    ? "a bean gets itself, or what it makes, only if there is no other"
    : undefined;
}

export function whyIneligible(wiring: BeanWiring, request: Request, draft: Draft): string {
  return obstacleTo(wiring, request, draft) ?? "its type arguments are open";
}

function nearQualifier({ index }: BeanWiring, request: Request, draft: Draft): string | undefined {
  const names = [draft.name, ...index.aliasesOf(draft), ...draft.qualifiers];
  return names.find((name) => isSlip(request.qualifier ?? "", name));
}

/** The candidates of a point that goes without. Nothing fails then, so a near miss is a warning. */
export function goWithout(
  wiring: BeanWiring,
  request: Request,
  passedOver: readonly BeanOffer[],
  choice: Choice = absent(request),
): Choice {
  const drafts = passedOver.map(({ bean }) => bean.draft);
  warnOfNearMiss(wiring, request, drafts);
  const candidates = [
    ...drafts.map((draft) => ({
      bean: draft.name,
      isChosen: false,
      reason: draft === wiring.draft ? isItself : whyIneligible(wiring, request, draft),
    })),
    ...ofAnotherType(wiring, request, drafts),
  ];
  return candidates.length > 0 ? { candidates, ...choice } : choice;
}

export const isItself = "a collection never holds the bean that asks for it";

function ofAnotherType(wiring: BeanWiring, { qualifier }: Request, fitting: Draft[]): Candidacy[] {
  if (qualifier === undefined) return [];
  const { registry, model } = wiring;
  const named = registry.get(registry.canonical(qualifier));
  if (!named || fitting.includes(named)) return [];
  const { product, type } = typedOf(model, named);
  const reason = `it has that name, but is ${withArticle(typeTitle(model, product?.type ?? type))}`;
  return [{ bean: named.name, isChosen: false, reason }];
}

function warnOfNearMiss(wiring: BeanWiring, request: Request, drafts: readonly Draft[]): void {
  const { name, qualifier, at } = request;
  const misses = drafts.flatMap((draft) => {
    const near = !isQualified(wiring, draft, request) && nearQualifier(wiring, request, draft);
    return near && draft.isCandidate && draft !== wiring.draft ? { draft, near } : [];
  });
  const [first] = misses;
  if (!first) return;
  wiring.problems.warning({
    code: "unmatched-qualifier",
    message: `${titleOf(wiring.draft)} gets no bean for ${name}, since none that fits has the qualifier "${qualifier}"`,
    at,
    notes: misses.map(({ draft, near }) => ({
      reason: `${titleOf(draft)} fits, and has the qualifier "${near}"`,
      at: draft.at,
    })),
    advice: `Did you mean "${first.near}"?`,
    link: { kind: "bean", name: wiring.draft.name },
  });
}
