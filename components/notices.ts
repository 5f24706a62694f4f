// What stands in place of the panes while there is nothing to explore.
import type { Problem } from "../src/plan/plan.js";
import type { LiveState } from "../src/watch/live-state.js";
import type { ExplorerState } from "./navigation/state.js";
import { quiet, type Span, span } from "./text/span.js";

export interface Notice {
  readonly title: string;
  readonly lines: readonly Span[];
}

const blank = span("");
const code = (text: string): Span => span(`  ${text}`, { tone: "accent" });

const starter = [
  code('import { Application } from "beanscope";'),
  blank,
  code("@Application"),
  code("export class App {}"),
];

export function noticeFor({ live, view, problems }: ExplorerState): Notice | undefined {
  const { plan } = live;
  if (!plan) {
    const [problem] = problems;
    if (problem && view === "Problems") return undefined;
    return problem && !live.isPlanning ? fromProblem("There is no plan", problem) : reading(live);
  }
  if (view !== "Packages" || plan.definitions.length > 0) return undefined;
  // A half-typed file can hide the entry, and then it is the syntax error that has to be seen.
  if (plan.problems.some(({ code }) => code === "syntax-error")) return undefined;
  if (plan.classes.length === 0) return noClasses;
  const entry = plan.problems.find(({ code }) => /^(no|unknown|ambiguous)-entry$/.test(code));
  if (!entry) return undefined;
  return entry.code === "no-entry" ? noEntry : fromProblem("Which entry?", entry);
}

const barWidth = 40;

function reading({ progress }: LiveState): Notice {
  const title = "Reading the project";
  if (!progress || progress.total === 0)
    return { title, lines: [quiet("Looking for source files…")] };
  const { done, total } = progress;
  const filled = Math.round(Math.min(1, done / total) * barWidth);
  const bar = span("█".repeat(filled).padEnd(barWidth, "░"), { tone: "accent" });
  return { title, lines: [bar, span(`${done} of ${total} files`)] };
}

function fromProblem(title: string, { message, notes, advice }: Problem): Notice {
  return {
    title,
    lines: [
      span(message),
      blank,
      ...notes.map(({ reason }) => code(reason)),
      ...(advice === undefined ? [] : [blank, span(advice)]),
      blank,
      quiet("Problems (5) has the details."),
    ],
  };
}

const noClasses: Notice = {
  title: "This project has no classes",
  lines: [
    span("beanscope reads the TypeScript files below src/, or below the folder itself."),
    span("Pass another folder, or save this as src/App.ts:"),
    blank,
    ...starter,
  ],
};

const noEntry: Notice = {
  title: "This project has no @Application class",
  lines: [
    span("Mark the class whose package is to be scanned, and save:"),
    blank,
    ...starter,
    blank,
    span("Or start again with one of:"),
    blank,
    code("beanscope --entry <class or XML file>"),
    code("beanscope --scan <package>"),
  ],
};
