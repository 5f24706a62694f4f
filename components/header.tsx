import type { ReactElement } from "react";
import type { Change } from "../src/explain/diff.js";
import { planTitle } from "../src/explain/report-text.js";
import { problemCounts } from "../src/explain/text.js";
import { remembered } from "../src/model/remembered.js";
import type { Problem } from "../src/plan/plan.js";
import { countOf } from "../src/plan/words.js";
import type { ApplicationPhase } from "../src/watch/live-state.js";
import type { ExplorerState } from "./navigation/state.js";
import { Rows } from "./rows.js";
import { spread, widthOf } from "./text/fit.js";
import { gap, quiet, type Span, span } from "./text/span.js";

const phases: Record<ApplicationPhase, Span> = {
  off: quiet("○ not started"),
  blocked: span("✘ cannot start", { tone: "bad", isBold: true }),
  "awaiting-debugger": span("◐ waits for a debugger", { tone: "accent" }),
  starting: span("◐ starting", { tone: "accent" }),
  ready: span("● ready", { tone: "good", isBold: true }),
  closing: span("◐ closing", { tone: "accent" }),
  failed: span("✘ failed", { tone: "bad", isBold: true }),
  exited: quiet("○ exited"),
};

const countsOf = remembered((problems: readonly Problem[]) => {
  const hasError = problems.some(({ severity }) => severity === "error");
  return span(problemCounts(problems), { tone: hasError ? "bad" : "warning" });
});

export function Header({ state }: { readonly state: ExplorerState }): ReactElement {
  const { plan, isPlanning, isStale, application, plannedInMs, whatIf } = state.live;
  const { columns } = state.size;
  const name = [
    span(" beanscope", { tone: "accent", isBold: true }),
    gap(2),
    ...whatIfBadge(state),
    span(plan ? planTitle(plan) : ""),
  ];
  const mainFile = plan?.mainFile?.replace(/.*\//, "");
  const start = quiet(plan && !plan.survey ? (mainFile ?? "no main.ts") : "");
  const facts = [
    isPlanning || whatIf?.isPlanning
      ? span("◐ planning", { tone: "accent" })
      : plan?.survey
        ? span("")
        : phases[application],
    span(isStale ? "stale" : "", { tone: "warning", isBold: true }),
    span(plan ? countOf(plan.definitions.length, "bean") : ""),
    countsOf(state.problems),
  ];
  const time = quiet(plannedInMs === undefined ? "" : `${Math.round(plannedInMs)} ms`);
  const shortest = joined(mainFile ? [...facts, start] : facts);
  const status =
    [joined([...facts, time, start]), joined([...facts, start])].find(
      (each) => widthOf(name) + widthOf(each) + 2 <= columns,
    ) ?? shortest;
  return <Rows width={columns} rows={[spread(name, status, columns - 1)]} />;
}

/** It stands before the entry, which is the first to be cut. */
function whatIfBadge({ live: { whatIf }, changes }: ExplorerState): Span[] {
  if (!whatIf) return [];
  const count = (kind: Change["kind"]): number =>
    changes?.filter((each) => each.kind === kind).length ?? 0;
  const effect = whatIf.problem
    ? " failed"
    : changes
      ? ` +${count("gained")} -${count("lost")}`
      : "";
  return [span(`WHAT-IF${effect}`, { tone: "special", isBold: true }), gap(2)];
}

function joined(parts: readonly Span[]): Span[] {
  return parts
    .filter(({ width }) => width > 0)
    .flatMap((part, index) => (index === 0 ? [part] : [quiet(" · "), part]));
}
