// Whether the source favours the bean that a fix gives a point over each other that it could get.
import { findAnnotation, textsOf } from "../../model/annotation.js";
import { beansGivenBy, type Definition, type Point } from "../../plan/blueprint.js";
import { asTestComponent } from "../../plan/filters/standard-filters.js";
import { faultsOf } from "../faults.js";
import { pointsByKey } from "../keys.js";
import { innermost, type Situation } from "../situation.js";
import { isGuard, isSameSource, ofBean, type Source, sourcesOf } from "./sources.js";

/** A point that is unresolved before the fix, and resolved after it. */
interface Contest {
  readonly before: Situation;
  readonly after: Situation;
  readonly point: Point;
}

export function doubtAboutRivals(before: Situation, after: Situation): string | undefined {
  for (const { key, code, unresolved } of faultsOf(before.plan).values()) {
    const asked = unresolved?.point.asked;
    const given = pointsByKey(after.plan).get(key)?.point.injection;
    const names = given ? beansGivenBy(given) : [];
    if (!asked || names.length === 0) continue;

    const wanted = innermost(asked.type);
    const [sources, now] = [sourcesOf(before, wanted), sourcesOf(after, wanted)];
    const winners = after.plan.definitions
      .filter(({ name }) => names.includes(name))
      .map((bean) => ofBean(after, bean))
      .map((winner) => sources.find((each) => isSameSource(each, winner)) ?? winner);
    const isBeanNow = (rival: Source): boolean =>
      now.some((each) => each.bean && isSameSource(each, rival));
    const rivals = sources
      .filter((each) => !winners.includes(each) && each.bean !== unresolved.bean)
      .filter(({ names }) => asked.qualifier === undefined || names.includes(asked.qualifier))
      .filter(({ of }) => !of || !asTestComponent(of));

    // Among beans that the fix brings in together, the rules of injection have chosen.
    const [standing, favours] =
      code === "ambiguous-bean"
        ? [rivals.filter((each) => each.bean && isBeanNow(each)), outranks]
        : [rivals.filter((each) => !isBeanNow(each) && !isOnlyMade(each, sources)), isLikelier];
    const contest = { before, after, point: unresolved.point };
    for (const winner of winners) {
      const rival = standing.find((each) => !favours(winner, each, contest));
      if (rival) return doubtAbout(winner, rival);
    }
  }
  return undefined;
}

/** So that the favourite is among the few for which edits are tried. */
export function favouredFirst(
  before: Situation,
  point: Point,
  beans: readonly Definition[],
): Definition[] {
  const sources = beans.map((bean) => ofBean(before, bean));
  const favourite = sources.find((a) =>
    sources.every((b) => a === b || outranks(a, b, { before, point })),
  )?.bean;
  return beans.toSorted((a, b) => Number(b === favourite) - Number(a === favourite));
}

function doubtAbout(winner: Source, rival: Source): string {
  return isMadeBy(winner, rival)
    ? `it makes ${winner.title} without ${rival.title}, which is written to make it`
    : `the source does not favour ${winner.title} over ${rival.title}`;
}

function isMadeBy(made: Source, maker: Source): boolean {
  return !made.method && maker.method !== undefined && made.classId === maker.classId;
}

/** A plain class that a method makes is no rival beside that method. */
function isOnlyMade(source: Source, all: readonly Source[]): boolean {
  return source.intent === "none" && all.some((maker) => isMadeBy(source, maker));
}

function isFallback({ annotations }: Source): boolean {
  return findAnnotation(annotations, "ConditionalOnMissingBean") !== undefined;
}

function isPrimary({ annotations }: Source): boolean {
  return findAnnotation(annotations, "Primary") !== undefined;
}

function guardsOf({ annotations }: Source): string[] {
  return annotations.filter(isGuard).map((each) => {
    const texts = [...each.attributes.keys()].flatMap((key) => textsOf(each, key));
    return `${each.type.id} ${texts.map(({ text }) => text)}`;
  });
}

/** Of two beans. The first rule that tells them apart decides. */
function outranks(a: Source, b: Source, { before, point }: Omit<Contest, "after">): boolean {
  if (a.of && asTestComponent(a.of)) return false;
  const isNamed = ({ names }: Source): boolean => names.includes(point.name);
  if (isNamed(a) !== isNamed(b)) return isNamed(a);
  if (areToldApart(before, a, b)) return false;
  if (isFallback(a) !== isFallback(b)) return isFallback(b);
  // Beans that are written side by side, or one that is asked for by its own type, replace nothing.
  if (a.of === b.of || isInUse(before, a)) return false;
  if (isLibrarys(a) !== isLibrarys(b)) return isLibrarys(b);
  // The author has said when b counts, and the subclass may only lack the opposite condition.
  if (guardsOf(b).some((guard) => !guardsOf(a).includes(guard))) return false;
  const ancestors = before.classWithId(a.classId)?.supertypes ?? [];
  return a.classId !== b.classId && ancestors.some(({ id }) => id === b.classId);
}

/** A qualifier, or a point that picks one of the two, shows that each has its own purpose. */
function areToldApart({ plan }: Situation, a: Source, b: Source): boolean {
  const weighs = ({ candidates = [] }: Point): boolean =>
    candidates.some(({ isChosen }) => isChosen) &&
    [a, b].every(({ title }) => candidates.some(({ bean }) => bean === title));
  return (
    Boolean(a.bean?.qualifiers.length) ||
    [...pointsByKey(plan).values()].some(({ point }) => weighs(point))
  );
}

/** Whether a point gets it already, other than in a list. */
function isInUse({ plan }: Situation, a: Source): boolean {
  return [...pointsByKey(plan).values()].some(
    ({ point: { injection } }) =>
      injection.kind !== "collection" && beansGivenBy(injection).includes(a.title),
  );
}

function isLibrarys({ of }: Source): boolean {
  if (!of) return false;
  return of.module.role !== "application" || !!findAnnotation(of.annotations, "AutoConfiguration");
}

const intents: readonly Source["intent"][] = ["none", "hinted", "stated"];

/** Of two that were no beans: whether `a` is plainly the one that was meant to be. */
function isLikelier(a: Source, b: Source, { before, after, point }: Contest): boolean {
  const qualifier = point.asked?.qualifier;
  if (qualifier !== undefined && !a.names.includes(qualifier)) return false;
  if (isMadeBy(a, b)) return a.intent === "stated" && b.intent === "hinted";
  // The author has said when b counts. Then a has to say when it counts too, or else give way to b.
  if (hasFailedCondition(after, b))
    return a.annotations.some(isGuard) || (a.intent === "stated" && isPrimary(b));
  const isReached = ({ of }: Source): boolean =>
    !of || before.outcomeOf(of)?.verdict !== "not-scanned";
  // One is filtered out and the other lacks a scan, so either may be the slip. But whoever
  // excludes a library's class means to replace it.
  if (b.of && before.outcomeOf(b.of)?.verdict === "excluded")
    return a.intent === "stated" && (isReached(a) || isLibrarys(b));
  const lead = intents.indexOf(a.intent) - intents.indexOf(b.intent);
  // One lacks a scan and the other a stereotype, so either may be the slip.
  if (lead !== 0) return lead > 0 && (isReached(a) || !isReached(b));
  if (isFallback(a) !== isFallback(b)) return isFallback(b);
  if (isReached(a) && !isReached(b)) return true;
  return a.names.includes(point.name) && !b.names.includes(point.name);
}

function hasFailedCondition({ plan }: Situation, { of, method, title }: Source): boolean {
  return plan.conditions.some(
    ({ classId, beanName, guards, result }) =>
      result.outcome === "failed" &&
      classId === of?.id &&
      (beanName === undefined || (method !== undefined && guards === title)),
  );
}
