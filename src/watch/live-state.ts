// What the explorer sees of a watched project. It draws this and nothing else.
import type { Inspector } from "../application/inspector.js";
import type { LaunchOptions } from "../application/main/launch.js";
import type { LifecycleEvent } from "../container/lifecycle-event.js";
import type { Fix } from "../fix/fix.js";
import type { FixTarget } from "../fix/fixes.js";
import type { Plan, Problem } from "../plan/plan.js";
import type { WhatIf } from "../plan/planning.js";
import type { Stretch } from "./colours.js";
import type { TimeLimits } from "./time-limits.js";

export interface LiveOptions {
  readonly dir: string;
  readonly planOptions: LaunchOptions;
  readonly mayStart: boolean;
  readonly mayExecute: boolean;
  readonly inspector?: Inspector;
  /** For the child processes. */
  readonly variables: NodeJS.ProcessEnv;
  readonly limits?: Partial<TimeLimits>;
}

export interface LiveProject {
  /** The project's folder, absolute. */
  readonly root: string;
  /** Immutable. It is the same object until something changes, and so are its unchanged parts. */
  state(): LiveState;
  /** A flood of events or output makes few calls. Gives a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Reads everything again, plans, and starts the application afresh. */
  restart(): void;
  /** Goes on as if started with this `--entry`. */
  chooseEntry(entry: string): void;
  /** One search runs at a time. Another, `cancelFixes` or a save that changes a file cancels it. */
  findFixes(target: FixTarget): Promise<FixAnswer>;
  cancelFixes(): void;
  /** Keeps a second plan with this what-if, or with none stops. The application never sees it. */
  suppose(whatIf: WhatIf | undefined): void;
  /** Closes the application. Resolves when no child process is left. */
  close(): Promise<void>;
}

export interface LiveState {
  /** The last plan that was made. Absent only before the first. */
  readonly plan?: Plan;
  /** Whether the files have changed since, and planning them has failed. */
  readonly isStale: boolean;
  readonly isPlanning: boolean;
  /** While the first plan is being made: how many of the files have been read. */
  readonly progress?: { readonly done: number; readonly total: number };
  /** From noticing the change to having the plan. */
  readonly plannedInMs?: number;
  readonly application: ApplicationPhase;
  /** What went wrong outside the plan: in planning itself, in watching, or in the application. */
  readonly problems: readonly Problem[];
  /** Oldest first. Old entries are dropped. */
  readonly log: readonly LogEntry[];
  /** Present while a what-if is in force. All else here is about the real files. */
  readonly whatIf?: WhatIfState;
}

export interface WhatIfState {
  readonly isPlanning: boolean;
  readonly plan?: Plan;
  /** The real plan of the same files as `plan`. */
  readonly without?: Plan;
  /** Why there is no plan. */
  readonly problem?: Problem;
}

export type FixAnswer =
  /** The best comes first. */
  | { readonly kind: "found"; readonly fixes: readonly Fix[]; readonly isCutShort: boolean }
  | { readonly kind: "failed"; readonly problem: Problem }
  | { readonly kind: "cancelled" };

export type ApplicationPhase =
  /** With `--no-run` or `--no-exec`, or before the first plan. */
  | "off"
  /** The plan has an error that stops the start. */
  | "blocked"
  /** With `--inspect-brk`, until a debugger has attached. */
  | "awaiting-debugger"
  | "starting"
  | "ready"
  | "closing"
  /** It failed to start, or crashed. `problems` says how. */
  | "failed"
  /** It closed itself, or exited with status 0. */
  | "exited";

/** `id` grows with each entry. `run` counts the starts of the application, from 1. */
export type LogEntry = { readonly id: number; readonly run: number } & (
  | { readonly kind: "event"; readonly event: LifecycleEvent }
  /** One line of the user's output, without its colours. It has yet to be made printable. */
  | {
      readonly kind: "output";
      readonly stream: "stdout" | "stderr";
      readonly text: string;
      /** The same text, where it has colours. */
      readonly stretches?: readonly Stretch[];
    }
  /** Ours, such as `restarting: src/shop/app/ShopApp.ts changed`. */
  | { readonly kind: "notice"; readonly text: string }
);
