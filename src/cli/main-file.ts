// `beanscope run` starts an application that has a main.ts from there, as any other tool would.
import path from "node:path";
import type { ApplicationContext } from "../annotations/index.js";
import { cachedProject } from "../application/cached-project.js";
import { identifyEntries } from "../application/entry-classes.js";
import { MainEntrance } from "../application/main/enter-main.js";
import { type LaunchOptions, readLaunch } from "../application/main/launch.js";
import { callAsMade, callNotMade, type MainCall } from "../application/main/main-call.js";
import { partsOf, propertiesIn } from "../application/options.js";
import { loaderSetupOf, projectLoader } from "../application/project-loader.js";
import { setVariables } from "../environment/with-variables.js";
import { mapStackTraces } from "../loader/stack-traces.js";
import type { Opened } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

/** A main.ts that has called `run`, and waits for the context. */
export interface WaitingMain {
  readonly args: readonly string[];
  /** Lets it go on. Settles when it has come to its end. */
  resume(context: ApplicationContext): Promise<unknown>;
}

export interface Entered {
  readonly opened: Opened;
  readonly planOptions: LaunchOptions;
  /** Absent where there is no such file, or it does not call `run`. */
  readonly main?: WaitingMain;
  /** What it threw before that call, or what is wrong with the call itself. */
  readonly failure?: { readonly error: unknown; readonly isOfCall: boolean };
}

export async function enterMain(invocation: Invocation): Promise<Entered> {
  const { dir, planOptions: flags, operands, mayStart, mayExecute, inspector } = invocation;
  const entrance = new MainEntrance();
  const cached = cachedProject(dir, mayExecute);
  const { project, transformer } = cached;
  const given = { ...flags, shell: { ...process.env } };
  const withArguments = {
    ...given,
    properties: { ...propertiesIn(operands), ...flags.properties },
  };
  const { variables, main } = readLaunch(project, given).launch;
  const mainPath = main && mayStart ? path.resolve(project.root, main.file) : undefined;
  const setup = Object.assign(loaderSetupOf(project), { main: mainPath, isDebugged: !!inspector });
  const loader = projectLoader(setup, transformer, entrance.onRun);
  const opened = { ...cached, loader };
  setVariables(variables);
  if (!main || mainPath === undefined) return { opened, planOptions: withArguments };

  process.chdir(path.resolve(project.root, project.layout.modules[0].dir));
  mapStackTraces(loader);
  const before = { ...process.env };
  const having = (call: MainCall): LaunchOptions => ({ ...given, observed: { call } });
  try {
    const made = await entrance.enter(loader, mainPath, operands);
    if (!made) return { opened, planOptions: having(callNotMade(before, operands)) };
    const lacksEntry = "the project does not export it";
    const site = { project, code: loader, callers: [main.file], lacksEntry };
    const classIds = await identifyEntries(site, partsOf(made.source).classes);
    return {
      opened,
      planOptions: having(callAsMade({ ...made, classIds }, before)),
      main: { args: made.options.args ?? [], resume: (context) => entrance.resume(context) },
    };
  } catch (error) {
    const failure = { error, isOfCall: entrance.call !== undefined };
    return { opened, planOptions: withArguments, failure };
  }
}
