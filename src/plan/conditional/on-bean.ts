import type { Position } from "../../source/position.js";
import type { Draft } from "../draft.js";
import type { Note } from "../plan.js";
import type { Guarded, Reply } from "../user-condition.js";
import { listOf } from "../words.js";
import { type Sought, soughtBy } from "./bean-search.js";
import { allOf, type Finding, passedIf, type QuestionReader } from "./question.js";

/** A bean condition as it was asked, kept to see later whether the order decided it. */
export interface AskedAboutBeans {
  readonly guarded: Guarded;
  readonly title: string;
  readonly at: Position;
  /** False where it was asked early, to decide whether its class's scans run. */
  readonly isFinal: boolean;
  /** The fitting definitions that there were. */
  readonly seen: readonly Draft[];
  readonly outcome: Reply["outcome"];
  /** That of its answer, which is completed later. */
  readonly evidence: Note[];
  matches(draft: Draft): boolean;
  answerAmong(drafts: readonly Draft[]): Reply;
}

type Judge = (found: readonly Draft[]) => { readonly holds: boolean; readonly remark?: string };

export const onBean = beanQuestion((found) => ({ holds: found.length > 0 }));
export const onMissingBean = beanQuestion((found) => ({ holds: found.length === 0 }));

export const onSingleCandidate: QuestionReader = (planning, written, guarded) =>
  written.attributes.size > 1
    ? "takes value or type, not both"
    : beanQuestion(judgeCandidates)(planning, written, guarded);

function judgeCandidates(found: readonly Draft[]): ReturnType<Judge> {
  if (found.length < 2) return { holds: found.length === 1 };
  const primary = found.filter((draft) => draft.primary).map(({ name }) => name);
  const remark = `${listOf(primary) || "none"} ${primary.length > 1 ? "are" : "is"} primary`;
  return { holds: primary.length === 1, remark };
}

function beanQuestion(judge: Judge): QuestionReader {
  return (planning, written, guarded) => {
    const sought = soughtBy(planning, written, guarded);
    if (sought.length === 0) {
      return guarded.kind === "class"
        ? "on a class needs a type or a name to look for"
        : "needs a type or a name to look for, since the method declares no return type";
    }
    const matches = (draft: Draft): boolean => sought.some((each) => each.matches(draft));
    const answerAmong = (drafts: readonly Draft[]): Reply =>
      allOf(sought.map((each) => finding(each, drafts.filter(each.matches), judge)));
    return {
      about: sought.map(({ title }) => title).join(", "),
      ask(asking): Reply {
        const seen = planning.registry.all().filter(matches);
        const reply = answerAmong(seen);
        const evidence = [...reply.evidence];
        planning.registry.conditionsAsked.push({
          ...asking,
          guarded,
          seen,
          outcome: reply.outcome,
          evidence,
          matches,
          answerAmong,
        });
        return { ...reply, evidence };
      },
    };
  };
}

const mostShown = 5;

function finding({ words }: Sought, found: readonly Draft[], judge: Judge): Finding {
  const { holds, remark } = judge(found);
  const names = listOf(found.map(({ name }) => name));
  const beans =
    found.length === 0
      ? `no bean ${words}`
      : found.length === 1
        ? `a bean ${words}, ${names}`
        : `${found.length} beans ${words}, ${names}`;
  return {
    outcome: passedIf(holds),
    reason: `found ${beans}${remark ? `, and ${remark}` : ""}`,
    evidence: found
      .slice(0, mostShown)
      .map(({ name, origin, at }) => ({ reason: `${name} comes from ${origin}`, at })),
  };
}
