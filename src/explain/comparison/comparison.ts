// A commit's plan against the work tree's: what `beanscope diff` says, whatever the format.
import type { Plan, Problem } from "../../plan/plan.js";
import { countOf } from "../../plan/words.js";
import type { Cause } from "../diff-causes.js";
import { type Change, diffPlans } from "../diff.js";
import { surveyTitle } from "../survey.js";
import { placeOf } from "../text.js";

interface Sides {
  /** As the user wrote it. */
  readonly ref: string;
  readonly commit: string;
  readonly before: Plan;
  readonly after: Plan;
}

export const kinds = ["gained", "lost", "rewired"] as const;
export type Kind = (typeof kinds)[number];

export interface Comparison extends Sides {
  readonly changes: Readonly<Record<Kind, readonly Change[]>>;
}

export function compare(sides: Sides): Comparison {
  const all = diffPlans(sides.before, sides.after);
  const only = (kind: Kind): Change[] => all.filter((change) => change.kind === kind);
  return {
    ...sides,
    changes: { gained: only("gained"), lost: only("lost"), rewired: only("rewired") },
  };
}

const titles: Record<Kind, string> = { gained: "Gained", lost: "Lost", rewired: "Rewired" };

export function sectionsOf({
  changes,
}: Comparison): { title: string; changes: readonly Change[] }[] {
  return kinds
    .filter((kind) => changes[kind].length > 0)
    .map((kind) => ({ title: titles[kind], changes: changes[kind] }));
}

/** `Since main (1a2b3c4): 2 gained, 1 rewired · 26 beans, from 24` */
export function headline(comparison: Comparison): string {
  const { ref, commit, before, after } = comparison;
  const since = commit.startsWith(ref) ? shortId(commit) : `${ref} (${shortId(commit)})`;
  const counts = sectionsOf(comparison).map(
    ({ title, changes }) => `${changes.length} ${title.toLowerCase()}`,
  );
  const [was, is] = [before.definitions.length, after.definitions.length];
  const total = countOf(is, "bean") + (was === is ? "" : `, from ${was}`);
  const survey = after.survey ?? before.survey;
  const note = survey
    ? ` · ${surveyTitle(survey)}${after.survey ? "" : ` at ${shortId(commit)}`}`
    : "";
  return `Since ${since}: ${counts.join(", ") || "no change"} · ${total}${note}`;
}

/** A plan with errors may lack beans for that reason alone, so the reader has to hear of them. */
export function errorsOf({
  commit,
  before,
  after,
}: Comparison): { title: string; errors: Problem[] }[] {
  const errorsIn = ({ problems }: Plan): Problem[] =>
    problems.filter(({ severity }) => severity === "error");
  return [
    { title: `Errors at ${shortId(commit)}`, errors: errorsIn(before) },
    { title: "Errors now", errors: errorsIn(after) },
  ].filter(({ errors }) => errors.length > 0);
}

/** The type of a bean that came or went, or both ends of a rewiring. */
export function standing({ kind, before, after }: Change, show = (text: string) => text): string {
  if (kind !== "rewired") return show(before ?? after ?? "");
  return [before, after]
    .map((side) => (side === undefined ? "not asked for" : show(side)))
    .join(" → ");
}

export function causePlace({ at, isGone }: Cause, { commit }: Comparison): string {
  const place = placeOf(at);
  return place && isGone ? `${place} at ${shortId(commit)}` : place;
}

function shortId(commit: string): string {
  return commit.slice(0, 7);
}
