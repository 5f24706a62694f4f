import { type Carried, findAll, textsOf, typesOf, writtenAt } from "../model/annotation.js";
import type { NamedType } from "../model/type.js";
import type { Position } from "../source/position.js";
import { byOrder } from "./blueprint.js";
import { builtInChecks } from "./conditional/built-in-checks.js";
import { annotationsOf, conditionId, guardsOf } from "./conditional/guarded.js";
import { askProfiles } from "./conditional/on-profile.js";
import { isConfigurationCandidate } from "./configuration/configuration.js";
import { orderOf, titleOf } from "./draft.js";
import type { Standing } from "./ledger.js";
import { typeTitle } from "./namesakes.js";
import type { ConditionAnswer, Decision } from "./plan.js";
import type { Planning } from "./planning.js";
import { askCondition, type Guarded, type Reply } from "./user-condition.js";

export interface Check {
  readonly title: string;
  readonly at: Position;
  readonly order?: number;
  /** It waits until the class is registered, since the beans that it may see are not there before. */
  readonly isAboutBeans?: boolean;
  ask(phase: ConditionAnswer["phase"]): Reply | Promise<Reply>;
}

/**
 * Asks the conditions in order, until one fails, and gives that failure.
 * One whose answer is unknown is taken to pass.
 */
export async function failedCondition(
  planning: Planning,
  guarded: Guarded,
  phase: ConditionAnswer["phase"],
  which: "all" | "about-beans" | "not-about-beans" = phase === "registered"
    ? "all"
    : "not-about-beans",
): Promise<Standing | undefined> {
  // A class that is never parsed is asked only once.
  const isDue = ({ isAboutBeans = false }: Check): boolean =>
    which === "all" ||
    isAboutBeans === (which === "about-beans") ||
    !isConfigurationCandidate(guarded.of);
  for (const check of checksOn(planning, guarded).filter(isDue)) {
    const reply =
      forcedReply(planning, conditionId(guarded, check.title)) ?? (await check.ask(phase));
    const answer = { phase, ...reply };
    const deciding = record(planning, guarded, check, answer);
    if (answer.outcome === "failed") {
      return { verdict: "condition-failed", summary: `condition failed: ${check.title}`, deciding };
    }
  }
  return undefined;
}

function checksOn(planning: Planning, guarded: Guarded): Check[] {
  const annotations = annotationsOf(guarded);
  const profiles = findAll(annotations, "Profile");
  const conditions = findAll(annotations, "Conditional").flatMap((carried) =>
    typesOf(carried.annotation).map(({ type, at }) =>
      userCheck(planning, guarded, type, carried.through.length > 0 ? writtenAt(carried) : at),
    ),
  );
  const [firstProfile] = profiles;
  const checks = [
    ...(firstProfile ? [profileCheck(planning, profiles, writtenAt(firstProfile))] : []),
    ...conditions,
    ...builtInChecks(planning, guarded),
  ];
  return byOrder(checks.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column));
}

/** All `@Profile`s on one element make one condition, which any of their expressions satisfies. */
function profileCheck(
  { environment, problems }: Planning,
  profiles: Carried[],
  at: Position,
): Check {
  const expressions = profiles.flatMap(({ annotation }) => textsOf(annotation));
  return {
    title: `@Profile(${expressions.map(({ text }) => JSON.stringify(text)).join(", ")})`,
    at,
    ask: () =>
      askProfiles(environment, expressions, (message, { at }) =>
        problems.error({ code: "invalid-annotation", message, at }),
      ),
  };
}

function userCheck(planning: Planning, guarded: Guarded, type: NamedType, at: Position): Check {
  const order = orderOf(planning.model.classOf(type)?.annotations ?? []);
  return {
    title: typeTitle(planning.model, type),
    at,
    order,
    ask: () => askCondition(planning, guarded, type, at),
  };
}

/** The answer that a what-if gives in the condition's place, if it gives one. */
export function forcedReply({ whatIf }: Planning, id: string): Reply | undefined {
  const forced = whatIf.conditions?.find((each) => each.id === id);
  return (
    forced && {
      outcome: forced.match ? "passed" : "failed",
      reason: "a what-if says so",
      evidence: [],
    }
  );
}

/** A class's condition is asked up to three times. Only an answer that differs is a new decision. */
function record(
  planning: Planning,
  guarded: Guarded,
  check: Check,
  answer: ConditionAnswer,
): Decision {
  const { conditions, ledger } = planning;
  const { title, at } = check;
  const { outcome, evidence, phase } = answer;
  const beanName = guarded.kind === "method" ? guarded.beanName : undefined;
  const id = conditionId(guarded, title);
  const earlier = conditions.get(id);
  const answers = [...(earlier?.answers ?? []), answer];
  conditions.set(id, {
    id,
    title,
    at,
    guards: guardsOf(guarded),
    classId: guarded.of.id,
    beanName,
    answers,
    result: answer,
  });

  const isNews = earlier?.result.outcome !== outcome;
  const what = `condition ${title}${beanName === undefined ? "" : ` on ${titleOf({ source: guarded })}`}`;
  const when = earlier && isNews ? ` when asked again, as the class was ${phase}` : "";
  const reason = `${what} ${outcome === "unknown" ? "is unknown" : outcome}${when}: ${answer.reason}`;
  const decision: Decision = { outcome, reason, at, evidence, link: { kind: "condition", id } };
  // The caller records a failure, together with what follows from it.
  if (isNews && outcome !== "failed") {
    if (beanName === undefined) ledger.note(guarded.of, decision);
    else ledger.noteBean(beanName, decision);
  }
  return decision;
}
