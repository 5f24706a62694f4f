// A bean condition sees only what is registered before it. This finds where that is an accident.
import type { ProjectClass } from "../../model/project-class.js";
import { type Configuration, lineOf } from "../configuration/configuration.js";
import { type Draft, titleOf } from "../draft.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { accidentalOrder } from "./accidental-order.js";
import { conditionId } from "./guarded.js";
import type { AskedAboutBeans } from "./on-bean.js";

/** Call it when every configuration is registered. */
export function reviewBeanConditions(
  planning: Planning,
  parsed: ReadonlyMap<ProjectClass, Configuration>,
): void {
  if (planning.registry.conditionsAsked.length === 0) return;
  const all = planning.registry.all();
  const whatOrders = accidentalOrder(planning);
  const contributors = new Map(
    [...parsed.values()].flatMap((each) => each.registered.map((draft) => [draft, each] as const)),
  );

  for (const asked of planning.registry.conditionsAsked) {
    const { guarded, seen, evidence } = asked;
    const isGuarded = (draft: Draft): boolean =>
      guarded.kind === "class"
        ? [draft.source, ...lineOf(contributors.get(draft))].some(({ of }) => of === guarded.of)
        : draft.source.kind === "method" && draft.source.method === guarded.method;
    const late = all.filter(
      (each) => asked.matches(each) && !seen.includes(each) && !isGuarded(each),
    );
    evidence.push(...late.map((draft) => arrivalOf(draft, "only later")));

    const home = parsed.get(guarded.of);
    if (!home || !asked.isFinal) continue;
    const placedBy = (how: Configuration["arrival"], drafts: readonly Draft[]): Draft[] =>
      drafts.filter((draft) => whatOrders(home, contributors.get(draft)) === how);
    warnOfOwnDefinition(planning, asked, seen.filter(isGuarded));
    warnOfOrder(planning, asked, "scan", placedBy("scan", seen), placedBy("scan", late));
    // Boot promises the alphabetical order, so it is a fault only where it makes a bean be missed.
    warnOfOrder(planning, asked, "auto-configuration", [], placedBy("auto-configuration", late));
  }
}

const causes = {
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

/** A scan registers a class before its bean conditions are asked, so they find the class itself. */
function warnOfOwnDefinition({ problems }: Planning, asked: AskedAboutBeans, own: Draft[]): void {
  if (!wouldDiffer(asked, own, [])) return;
  problems.warning({
    ...finding(asked, "it finds the class itself"),
    notes: own.map((draft) => arrivalOf(draft, "before the condition is asked")),
    advice: "Make the bean in a bean method of an @AutoConfiguration, and put the condition there.",
  });
}

function finding(
  { guarded, at, title, seen, answerAmong }: AskedAboutBeans,
  because: string,
): Finding {
  const verb = answerAmong(seen).outcome === "passed" ? "passes" : "fails";
  return {
    code: "order-dependent-condition",
    message: `${title} on ${titleOf({ source: guarded })} ${verb} only because ${because}`,
    at,
    link: { kind: "condition", id: conditionId(guarded, title) },
  };
}

function wouldDiffer(
  { seen, answerAmong }: AskedAboutBeans,
  without: readonly Draft[],
  added: readonly Draft[],
): boolean {
  const otherwise = [...seen.filter((draft) => !without.includes(draft)), ...added];
  return answerAmong(otherwise).outcome !== answerAmong(seen).outcome;
}

function arrivalOf({ name, origin, at }: Draft, when: string): Note {
  return { reason: `${name} is registered ${when}, by ${origin}`, at };
}
