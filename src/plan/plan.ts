// The result of planning: what will run, and every decision that led to it. Plain data.
import type { SkippedPath } from "../source/source-files.js";
import type { Module } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import type { Blueprint } from "./blueprint.js";

export interface Plan extends Blueprint {
  /** Present where the project does not use beanscope, and this is only what its source shows. */
  readonly survey?: Survey;
  /** The names of the entry classes and XML files. */
  readonly entries: readonly string[];
  /** The file that starts the application, where the plan follows one. */
  readonly mainFile?: string;
  /** The `@Application` classes, where there are several to choose from. */
  readonly entryChoices: readonly EntryChoice[];
  /** The application's first, then its dependencies, then the rest. */
  readonly modules: ModuleOutcomes;
  readonly profiles: readonly string[];
  /** Every class of the project, in scan order. */
  readonly classes: readonly ClassOutcome[];
  /** In the order in which they were met. */
  readonly scans: readonly ScanOutcome[];
  readonly conditions: readonly ConditionOutcome[];
  /** What happened to each bean name, in order, also to names that ended with no bean. */
  readonly beanDecisions: readonly BeanDecisions[];
  /** Errors first. */
  readonly problems: readonly Problem[];
  readonly skipped: readonly SkippedPath[];
}

export interface Survey {
  /** Those whose decorators the project uses. */
  readonly frameworks: readonly string[];
}

export interface EntryChoice {
  /** What `--entry` takes. */
  readonly entry: string;
  readonly classId: string;
  readonly simpleName: string;
  readonly moduleName: string;
  readonly at: Position;
}

export type ModuleOutcome = Pick<Module, "name" | "dir" | "basePackage" | "role">;
export type ModuleOutcomes = readonly [application: ModuleOutcome, ...others: ModuleOutcome[]];

/** From the route that ends soonest to the one that gets furthest. */
export const verdicts = [
  "not-scanned",
  "excluded",
  "no-filter-matched",
  "abstract",
  "not-exported",
  "condition-failed",
  "overridden",
  "registered",
] as const;

export type Verdict = (typeof verdicts)[number];

export interface Note {
  readonly reason: string;
  readonly at?: Position;
}

/** Something in the plan that a decision or a problem is about. */
export type Link =
  | { readonly kind: "class" | "scan" | "filter" | "condition"; readonly id: string }
  | { readonly kind: "bean"; readonly name: string };

export interface Decision {
  /** `unknown` where the user's code would decide and was not run, or failed. */
  readonly outcome: "passed" | "failed" | "unknown" | "noted";
  readonly reason: string;
  readonly at: Position;
  /** What the decision saw. */
  readonly evidence?: readonly Note[];
  readonly link?: Link;
}

export interface ClassOutcome {
  /** Unique, and the same from one plan to the next. So are the ids below. */
  readonly id: string;
  /** Qualified. */
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly at: Position;
  readonly verdict: Verdict;
  /** A few words for a row, such as `excluded: @Legacy`. */
  readonly summary: string;
  readonly decisions: readonly Decision[];
  /** The one of `decisions` that gave the verdict. */
  readonly deciding: Decision;
  /** The names of the beans that are instances of it. */
  readonly beans: readonly string[];
  /** For a class that is not a bean: the points that its type fits. */
  readonly wouldFit: readonly { readonly bean: string; readonly point: string }[];
}

export interface ScanOutcome {
  readonly id: string;
  /** The simple name of the class that declares it, the XML file, or `--scan`. */
  readonly declaredBy: string;
  /** Present where a class declares it. */
  readonly classId?: string;
  readonly at: Position;
  /** As resolved. The default package is empty. */
  readonly packages: readonly string[];
  readonly isDefaultPackage: boolean;
  /** In the order in which they are asked: exclude filters, the default one, include filters. */
  readonly filters: readonly FilterOutcome[];
  /** The ids of the classes that it reached and no filter decided on. */
  readonly unmatched: readonly string[];
  /** Why it never ran, if it did not. */
  readonly notRun?: Note & Pick<Decision, "evidence">;
}

export interface FilterOutcome {
  readonly id: string;
  readonly role: "exclude" | "default" | "include";
  /** `exclude filter 1`, `the default filter`. */
  readonly title: string;
  readonly type: "annotation" | "assignable" | "regex" | "aspectj" | "custom";
  /** What it looks for: `@Legacy`. */
  readonly subject: string;
  readonly at: Position;
  /** The ids of the classes that it took or dropped. */
  readonly matched: readonly string[];
}

export interface ConditionOutcome {
  readonly id: string;
  /** `OnLinux`, or `@Profile("dev")`. */
  readonly title: string;
  readonly at: Position;
  /** What it guards: `MailConfig`, or `MailConfig.mailer()`. */
  readonly guards: string;
  /** Absent for a `<beans profile>`. */
  readonly classId?: string;
  /** Present where it guards a bean method. */
  readonly beanName?: string;
  /** Each time that it was asked. */
  readonly answers: readonly ConditionAnswer[];
  /** The last of them. */
  readonly result: ConditionAnswer;
}

export interface ConditionAnswer {
  readonly phase: "scanned" | "parsed" | "registered";
  readonly outcome: "passed" | "failed" | "unknown";
  readonly reason: string;
  /** The properties and definitions that it asked about. */
  readonly evidence: readonly Note[];
}

export interface BeanDecisions {
  readonly name: string;
  readonly decisions: readonly Decision[];
}

export interface Problem {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly at: Position;
  /** The cause, step by step. */
  readonly notes: readonly Note[];
  /** The other places where the same cause shows. */
  readonly alike?: readonly Pick<Problem, "message" | "at" | "link">[];
  /** The problems that may go away with this one. */
  readonly consequences?: readonly Pick<Problem, "code" | "message" | "at" | "link">[];
  /** What to do about it. */
  readonly advice?: string;
  /** False for an error in a file that start-up does not need. */
  readonly stopsStart: boolean;
  readonly link?: Link;
}

export function canStart(plan: Plan): boolean {
  return !plan.survey && !plan.problems.some(({ stopsStart }) => stopsStart);
}
