// A bean condition sees only what is registered before it. This finds where that is an accident.
import type { ProjectClass } from "../../model/project-class.js";
import { fits } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import { type Configuration, lineOf } from "../configuration/configuration.js";
import { type Draft, titleOf } from "../draft.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { listOf } from "../words.js";
import { requestOf } from "../wiring/request.js";
import { accidentalOrder } from "./accidental-order.js";
import { arrivalOf, departureOf } from "./comings-and-goings.js";
import { warnOfEarlyScans } from "./early-scans.js";
import { conditionId } from "./guarded.js";
import type { AskedAboutBeans } from "./on-bean.js";

/** Call it when every configuration is registered. The review waits for the post-processors. */
export function reviewBeanConditions(
  planning: Planning,
  parsed: ReadonlyMap<ProjectClass, Configuration>,
): void {
  if (planning.registry.conditionsAsked.length > 0)
    planning.hindsight.later(() => review(planning, parsed));
}

function review(planning: Planning, parsed: ReadonlyMap<ProjectClass, Configuration>): void {
  const { registry } = planning;
  const all = registry.all();
  const whatOrders = accidentalOrder(planning);
  const contributors = new Map(
    [...parsed.values()].flatMap((each) => each.registered.map((draft) => [draft, each] as const)),
  );

  for (const asked of registry.conditionsAsked) {
    const { guarded, seen, evidence } = asked;
    const isGuarded = (draft: Draft): boolean =>
      guarded.kind === "class"
        ? [draft.source, ...lineOf(contributors.get(draft))].some(({ of }) => of === guarded.of)
        : draft.source.kind === "method" && draft.source.method === guarded.method;
    const gone = seen.filter((each) => registry.departureOf(each) && !isGuarded(each));
    const late = all.filter(
      (each) => asked.matches(each) && !seen.includes(each) && !isGuarded(each),
    );
    const successors = gone.map(({ name }) => registry.get(name));
    const changes = [
      ...gone.flatMap((draft) => departureOf(registry, draft)),
      ...late.flatMap((draft) =>
        successors.includes(draft) ? [] : arrivalOf(draft, "only later"),
      ),
      ...changeOfPrimary(asked),
    ];
    evidence.push(...changes);

    if (!asked.isFinal) {
      warnOfEarlyScans(planning, asked, changes, wouldDiffer(asked, gone, late));
      continue;
    }
    if (wouldDiffer(asked, gone, []) && wouldDiffer(asked, gone, late)) {
      warnOfDropped(planning, asked, gone);
      continue;
    }
    const home = parsed.get(guarded.of);
    if (!home) continue;
    const placedBy = (how: Configuration["arrival"], drafts: readonly Draft[]): Draft[] =>
      drafts.filter((draft) => whatOrders(home, contributors.get(draft)) === how);
    warnOfOwnDefinition(planning, asked, seen.filter(isGuarded));
    warnOfOrder(planning, asked, "methods", [], rivalsBelow(planning, asked, late));
    warnOfOrder(planning, asked, "scan", placedBy("scan", seen), placedBy("scan", late));
    // Boot promises the alphabetical order, so it is a fault only where it makes a bean be missed.
    warnOfOrder(planning, asked, "auto-configuration", [], placedBy("auto-configuration", late));
  }
}

function changeOfPrimary({ seen, outcome, answerAmong }: AskedAboutBeans): Note[] {
  return seen.length > 1 && answerAmong(seen).outcome !== outcome
    ? [{ reason: "which of them is primary changes afterwards" }]
    : [];
}

/** The later bean methods of the same class. One that takes the guarded bean is meant to follow it. */
function rivalsBelow({ model }: Planning, { guarded }: AskedAboutBeans, late: Draft[]): Draft[] {
  if (guarded.kind === "class") return [];
  return late.filter(({ source }) => {
    if (source.kind === "class" || source.declaredIn.owner !== guarded.declaredIn.owner)
      return false;
    const supertypes = model.hierarchy.supertypesOf(
      beanTypeOf({ source: guarded }, model).declared,
    );
    return !source.method.parameters.some((slot) =>
      fits(supertypes, requestOf(model, slot, source.declaredIn).type),
    );
  });
}

const causes = {
  methods: {
    order: "the order of the methods",
    advice: "Bean methods are registered from the top down. Move this one below what it looks for.",
  },
  scan: {
    order: "scan order",
    advice:
      "Renaming a file can change that order. Move what is conditional to an @AutoConfiguration, which comes after every scanned class.",
  },
  "auto-configuration": {
    order: "the alphabetical order of auto-configurations",
    advice: "Say which comes first, with after or before in @AutoConfiguration.",
  },
};

function warnOfOrder(
  { problems }: Planning,
  asked: AskedAboutBeans,
  cause: keyof typeof causes,
  earlier: readonly Draft[],
  later: readonly Draft[],
): void {
  const notes = [
    ...(wouldDiffer(asked, earlier, []) ? earlier.map((each) => arrivalOf(each, "earlier")) : []),
    ...(wouldDiffer(asked, [], later) ? later.map((each) => arrivalOf(each, "only later")) : []),
  ];
  const { order, advice } = causes[cause];
  if (notes.length > 0) problems.warning({ ...finding(asked, `of ${order}`), notes, advice });
}

function warnOfDropped(
  { problems, registry }: Planning,
  asked: AskedAboutBeans,
  gone: readonly Draft[],
): void {
  const names = listOf(gone.map(({ name }) => name));
  const isLeftOut = gone.some((each) => registry.departureOf(each)?.verdict === "condition-failed");
  problems.warning({
    ...finding(asked, `it is asked before ${names} ${gone.length > 1 ? "are" : "is"} dropped`),
    notes: gone.flatMap((draft) => departureOf(registry, draft)),
    advice: isLeftOut
      ? "A scanned class is registered before its bean conditions are asked. Move what is conditional to an @AutoConfiguration, which comes after every scanned class."
      : "A condition is not asked again when a definition is replaced or removed.",
  });
}

/** A scan registers a class before its bean conditions are asked, so they find the class itself. */
function warnOfOwnDefinition({ problems }: Planning, asked: AskedAboutBeans, own: Draft[]): void {
  if (!wouldDiffer(asked, own, [])) return;
  problems.warning({
    ...finding(asked, "it finds the class itself"),
    notes: own.map((draft) => arrivalOf(draft, "before the condition is asked")),
    advice: "Make the bean in a bean method of an @AutoConfiguration, and put the condition there.",
  });
}

function finding({ guarded, at, title, outcome }: AskedAboutBeans, because: string): Finding {
  const verb = outcome === "passed" ? "passes" : "fails";
  return {
    code: "order-dependent-condition",
    message: `${title} on ${titleOf({ source: guarded })} ${verb} only because ${because}`,
    at,
    link: { kind: "condition", id: conditionId(guarded, title) },
  };
}

function wouldDiffer(
  { seen, outcome, answerAmong }: AskedAboutBeans,
  without: readonly Draft[],
  added: readonly Draft[],
): boolean {
  if (without.length + added.length === 0) return false;
  const otherwise = [...seen.filter((draft) => !without.includes(draft)), ...added];
  return answerAmong(otherwise).outcome !== outcome;
}
