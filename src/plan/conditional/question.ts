import type { Annotation } from "../../model/annotation.js";
import type { Position } from "../../source/position.js";
import type { Hindsight } from "../hindsight.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import type { Guarded, Reply } from "../user-condition.js";

/** One `@ConditionalOn…` annotation, read. */
export interface Question {
  /** What stands between the brackets of its title. */
  readonly about: string;
  ask(asking: { title: string; at: Position; isFinal: boolean }): Reply;
}

/** Gives a text, which completes "@ConditionalOn… …", if the annotation asks nothing sensible. */
export type QuestionReader = (
  planning: Planning,
  written: Annotation,
  guarded: Guarded,
) => Question | string;

/** What a condition found out about one of the things that it names. */
export interface Finding {
  readonly outcome: Reply["outcome"];
  readonly reason: string;
  readonly evidence?: readonly Note[];
  /** What there is to add once the plan is finished. */
  readonly later?: () => readonly Note[];
}

/** All have to pass. The reply quotes those that decide. */
export function allOf(findings: readonly Finding[], hindsight?: Hindsight): Reply {
  const outcome =
    (["failed", "unknown"] as const).find((worst) =>
      findings.some((each) => each.outcome === worst),
    ) ?? "passed";
  const deciding = findings.filter((each) => each.outcome === outcome);
  const evidence = deciding.flatMap((each) => each.evidence ?? []);
  for (const { later } of deciding) if (later) hindsight?.complete(evidence, later);
  return { outcome, reason: deciding.map(({ reason }) => reason).join("; "), evidence };
}

export function passedIf(holds: boolean): Reply["outcome"] {
  return holds ? "passed" : "failed";
}

export function quoted(texts: readonly string[]): string {
  return texts.map((text) => JSON.stringify(text)).join(", ");
}
