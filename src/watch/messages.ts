// What the explorer and its child processes say to each other. Plain data.
import type { Inspector } from "../application/inspector.js";
import type { Launch } from "../application/main/launch.js";
import type { MainCall } from "../application/main/main-call.js";
import type { LifecycleEvent } from "../container/lifecycle-event.js";
import type { Fix } from "../fix/fix.js";
import type { FixTarget } from "../fix/fixes.js";
import type { CompiledModule } from "../loader/transformer.js";
import type { Blueprint } from "../plan/blueprint.js";
import type { ExtensionUse } from "../plan/extensions/extensions.js";
import type { Problem } from "../plan/plan.js";
import type { Layout } from "../source/layout.js";
import type { Module } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import type { BlueprintPatch } from "./blueprint-patch.js";
import type { LiveOptions } from "./live-state.js";
import type { PlanPatch } from "./plan-patch.js";

export type Modules = [path: string, compiled: CompiledModule][];

/** A message takes several times its size in memory, at both ends. */
export const modulesAtOnce = 200;

export interface PlanRequest extends Pick<LiveOptions, "planOptions" | "mayStart" | "mayExecute"> {
  readonly type: "plan";
  readonly extensionMs: number;
  readonly root: string;
  /** The paths that may have changed. Without them, any may have. */
  readonly touched?: readonly string[];
  /** With this, the answer is the fixes, in place of the plan and its modules. */
  readonly fixesFor?: FixTarget;
}

export type ToPlanner =
  | PlanRequest
  /** A file that the running application imported, and that planning could not foresee. */
  | { readonly type: "track"; readonly file: string };

/** The answers to one request, in this order. `failed` can come in place of any. */
export type FromPlanner =
  | { readonly type: "accepted" }
  | { readonly type: "progress"; readonly done: number; readonly total: number }
  | Planned
  /** Some of those that this planner has not sent before. */
  | { readonly type: "modules"; readonly modules: Modules }
  | Prepared
  | FoundFixes
  | { readonly type: "failed"; readonly message: string };

export interface Planned {
  readonly type: "planned";
  /** To the last plan of this planner, if there is one. Absent where nothing differs. */
  readonly patch?: PlanPatch;
  /** The files whose content differs. Absent where the planner has nothing to compare with. */
  readonly changed?: readonly string[];
}

export interface FoundFixes {
  readonly type: "fixes";
  readonly fixes: readonly Fix[];
  readonly isCutShort: boolean;
}

export interface Dependencies {
  readonly folders: readonly Pick<Module, "dir" | "sourceRoot">[];
  /** What the plan and the application depend on, other than the scanned files. */
  readonly inputs: readonly string[];
  readonly isComplete: boolean;
}

/** It is about the last plan. It is left out where a later plan has overtaken it. */
export interface Prepared extends Dependencies {
  readonly type: "prepared";
  readonly imports: ImportRules;
  readonly launch: Launch;
}

/** Enough to resolve the project's imports in a process that has no parser. */
export type ImportRules = Pick<Layout, "files" | "modules">;

/** What an application is started from. */
export interface Start {
  readonly root: string;
  readonly blueprint: Blueprint;
  readonly imports: ImportRules;
  readonly launch: Launch;
  /** The plan has an error. The main file runs all the same, since its call may make for another plan. */
  readonly isBlocked: boolean;
  readonly inspector?: Inspector;
}

/** What is to be started, unless another of these comes first. */
export interface Expectation extends Omit<Start, "blueprint"> {
  readonly type: "expect";
  /** To the blueprint of the last of these. */
  readonly patch: BlueprintPatch;
}

export type ToApplication =
  | { readonly type: "modules"; readonly modules: Modules }
  | Expectation
  | { readonly type: "start" }
  /** Answers `called`: the last expectation is the plan for that call. */
  | { readonly type: "proceed" }
  | { readonly type: "close" };

/**
 * What a child writes between the lines of its standard output. Unlike a message, a report keeps
 * its place among those lines, and leaves a process that never returns to its event loop.
 */
export type Report =
  | { readonly type: "stderr"; readonly text: string }
  | { readonly type: "event"; readonly event: LifecycleEvent }
  /** The process is about to end because of this. Only the first counts. */
  | { readonly type: "fault"; readonly problem: Problem }
  /** The main file has made a call that the blueprint is not for, and waits. */
  | { readonly type: "called"; readonly call: MainCall }
  | { readonly type: "attached" }
  | { readonly type: "exiting"; readonly at?: Position }
  /** Gives the number that `busy` has for one of the user's extensions. */
  | { readonly type: "extension"; readonly activity: number; readonly use: ExtensionUse }
  /** One piece of work has gone on for this long. With 0, it has ended. */
  | { readonly type: "busy"; readonly activity: number; readonly ms: number }
  /** Where an extension was when its time ran out. */
  | { readonly type: "seen"; readonly at?: Position }
  | { readonly type: "group"; readonly leader: number; readonly exists: boolean }
  | { readonly type: "imported"; readonly file: string }
  | { readonly type: "writing"; readonly file: string; readonly time: number };

/** The application's activities: this one, and from the next on its definitions in order. */
export const NO_BEAN = 1;

/** Comes before the JSON of a report. A line end comes after. */
export const REPORT_MARK = "\0beanscope\0";
