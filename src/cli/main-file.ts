// `beanscope run` starts an application that has a main.ts from there, as any other tool would.
import path from "node:path";
import type { ApplicationContext } from "../annotations/index.js";
import { isMain, startersIn } from "../application/evaluated-files.js";
import { contextOptions, refuseUnknownOptions } from "../application/known-options.js";
import { planOptionsFor } from "../application/plan-application.js";
import type { RunCall } from "../application/project-loader.js";
import { mapStackTraces } from "../loader/stack-traces.js";
import { Model } from "../model/model.js";
import { applicationDirOf } from "../plan/find-entries.js";
import type { PlanOptions } from "../plan/planner.js";
import type { Project } from "../source/project.js";
import { unlessIdle } from "./in-process.js";
import { open, type Opened } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

/** A main.ts that has called `run`, and waits for the context. */
export interface WaitingMain {
  readonly planOptions: PlanOptions;
  readonly args: readonly string[];
  /** Lets it go on. Settles when it has come to its end. */
  resume(context: ApplicationContext): Promise<unknown>;
}

export interface Entered {
  readonly opened: Opened;
  /** Absent where there is no such file, or it does not call `run`. */
  readonly main?: WaitingMain;
  /** What it threw before that call, or what is wrong with the call itself. */
  readonly failure?: { readonly error: unknown; readonly isOfCall: boolean };
}

export async function enterMain(invocation: Invocation): Promise<Entered> {
  const { planOptions, operands } = invocation;
  let giveContext: (context: ApplicationContext) => void = () => undefined;
  let hear: (call: RunCall) => void = () => undefined;
  const context = new Promise<ApplicationContext>((resolve) => (giveContext = resolve));
  const called = new Promise<RunCall>((resolve) => (hear = resolve));
  const opened = open(invocation, (call) => {
    hear(call);
    return context;
  });
  const { project, loader } = opened;
  const file = mainFileOf(project, invocation);
  if (file === undefined) return { opened };

  process.chdir(path.resolve(project.root, project.layout.modules[0].dir));
  process.argv.splice(1, Infinity, path.resolve(project.root, file), ...operands);
  mapStackTraces(loader);
  let call: RunCall | undefined;
  try {
    call = await unlessIdle(
      Promise.race([called, loader.load(file).then(() => called)]),
      () => undefined,
    );
    if (!call) return { opened };
    await refuseUnknownOptions("an application", call.options, contextOptions);
    const site = {
      project,
      code: loader,
      callers: [file],
      lacksEntry: "the project does not export it",
    };
    const { args = operands } = call.options;
    const own = await planOptionsFor(site, call.source, { ...call.options, args });
    const { rest } = call;
    const main: WaitingMain = {
      args,
      planOptions: {
        ...own,
        properties: { ...own.properties, ...planOptions.properties },
        profiles: planOptions.profiles?.length ? planOptions.profiles : own.profiles,
      },
      resume(started) {
        giveContext(started);
        return rest;
      },
    };
    return { opened, main };
  } catch (error) {
    return { opened, failure: { error, isOfCall: call !== undefined } };
  }
}

/** With `--entry` or `--scan`, it is another application that is meant. */
function mainFileOf(project: Project, { planOptions, mayStart }: Invocation): string | undefined {
  if (!mayStart || planOptions.entries || planOptions.packages?.length) return undefined;
  if (project.layout.modules.length > 1) project.focus(applicationDirOf(new Model(project)));
  const [file] = startersIn(project);
  const callsRun = (starter: string): boolean =>
    [...project.facts(starter).imports.values()].some(({ name }) => name === "run" || name === "*");
  return file !== undefined && isMain(project, file) && callsRun(file) ? file : undefined;
}
