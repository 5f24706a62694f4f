// How a tool starts a project's application: with its flags, its `.env` files and its main file.
import { isDeepStrictEqual } from "node:util";
import type { Property } from "../../environment/property.js";
import { Links } from "../../model/links.js";
import type { KeptWork } from "../../plan/kept-work.js";
import type { UnknownSetting } from "../../plan/main-file.js";
import type { Plan } from "../../plan/plan.js";
import {
  focusedModel,
  type PlanningHost,
  type PlanOptions,
  planProject,
} from "../../plan/planner.js";
import { fileAndLine, type Position } from "../../source/position.js";
import type { Project } from "../../source/project.js";
import { surveyIfForeign } from "../../survey/choose.js";
import { findMain, type Main } from "./find-main.js";
import { LoadedVariables } from "./loaded-variables.js";
import type { MainCall, ObservedCall, Variables } from "./main-call.js";
import { readRunCall } from "./read-run-call.js";

/** Plain data, so that it can be sent to another process. */
export interface LaunchOptions extends PlanOptions {
  /** Absolute paths, from `--env-file`. */
  readonly envFiles?: readonly string[];
  readonly observed?: ObservedCall;
  /** The shell's variables, where this process has changed its own. */
  readonly shell?: Variables;
}

/** What the application's process needs besides the blueprint. */
export interface Launch {
  /** From `--env-file`. They are set before any of the user's code runs. */
  readonly variables: readonly Property[];
  readonly main?: {
    readonly file: string;
    /** As the source shows it. */
    readonly read: MainCall;
    /** The call that the plan is right for. Absent where it rests on assumptions. */
    readonly planned?: MainCall;
  };
}

/** Plans a project that uses beanscope, and surveys any other. `options` makes the same plan again. */
export async function planOrSurvey(
  project: Project,
  given: LaunchOptions,
  host: PlanningHost,
): Promise<{ plan: Plan; options: PlanOptions; launch: Launch }> {
  const survey = await surveyIfForeign(project, given);
  if (survey) return { plan: survey, options: given, launch: { variables: [] } };
  const { options, launch } = readLaunch(project, given, host.kept);
  return { plan: await planProject(project, options, host), options, launch };
}

export function readLaunch(
  project: Project,
  given: LaunchOptions,
  kept?: KeptWork,
): { options: PlanOptions; launch: Launch } {
  const { envFiles = [], shell = process.env } = given;
  const loaded = new LoadedVariables(project, shell);
  loaded.addNamedFiles(envFiles);
  const variables = [...loaded.byName.values()];
  const main = mainFor(project, given, kept);
  if (main) return launchFrom(main, new Links(project), given, loaded);
  const { faults, warnings } = loaded;
  return { options: { ...given, variables, faults, warnings }, launch: { variables } };
}

/** With `--entry` or `--scan`, it is another application that is meant. */
function mainFor(
  project: Project,
  { entries, packages = [] }: PlanOptions,
  kept: KeptWork | undefined,
): Main | undefined {
  if (entries || packages.length > 0) return undefined;
  if (project.layout.modules.length > 1) focusedModel(project, undefined, kept);
  return findMain(project);
}

function launchFrom(
  main: Main,
  links: Links,
  given: LaunchOptions,
  loaded: LoadedVariables,
): { options: PlanOptions; launch: Launch } {
  const named = [...loaded.byName.values()];
  const before = new Map(named.map(({ key, value }) => [key, value]));
  const shell = given.shell ?? process.env;
  for (const step of main.steps) loaded.follow(step, links);
  const ofMain = [...loaded.byName.values()].filter(
    ({ key, value }) => value !== (before.get(key) ?? shell[key]),
  );
  const written = readRunCall(main, links);
  const { at, entries, packages, profiles } = written;
  const [properties, variables] = [valuesOf(written.properties), valuesOf(ofMain)];
  const read: MainCall = { entries, packages, profiles, properties, variables };

  const { call: observed, insteadOf = read } = given.observed ?? {};
  const isObserved = observed !== undefined && isDeepStrictEqual(insteadOf, read);
  const call = isObserved ? observed : read;
  const unknowns = [...loaded.unknowns, ...written.unknowns];
  const options: PlanOptions = {
    ...given,
    entries: call.entries,
    packages: call.packages,
    variables: [
      ...named.filter(({ key }) => !Object.hasOwn(call.variables, key)),
      ...placed(call.variables, ofMain, `a variable that ${main.file} sets`),
    ],
    faults: [...loaded.faults, ...written.faults],
    warnings: loaded.warnings,
    main: {
      file: main.file,
      properties: placed(call.properties, written.properties, fileAndLine(at), at),
      profiles: { names: call.profiles, origin: fileAndLine(at) },
      unknowns: unknowns.filter((each) => !isOverridden(each, given)),
      isObserved,
    },
  };
  const planned = isObserved || unknowns.length === 0 ? call : undefined;
  return { options, launch: { variables: named, main: { file: main.file, read, planned } } };
}

function valuesOf(properties: readonly Property[]): Record<string, string> {
  return Object.fromEntries(properties.map(({ key, value }) => [key, value]));
}

/** Each value with the place where it is written, if it is. */
function placed(
  values: Readonly<Record<string, string>>,
  written: readonly Property[],
  origin: string,
  at?: Position,
): Property[] {
  const byKey = new Map(written.map((each) => [each.key, each]));
  return Object.entries(values).map(([key, value]) => {
    const known = byKey.get(key);
    return known?.value === value ? known : { key, value, origin, at };
  });
}

/** Whether the user has said on the command line what to plan with. */
function isOverridden({ kind, key }: UnknownSetting, given: LaunchOptions): boolean {
  const { profiles = [], properties = {}, envFiles = [] } = given;
  if (kind === "profiles") return profiles.length > 0;
  if (kind === "variables" || kind === "loading") return envFiles.length > 0;
  return kind === "properties" && key !== undefined && Object.hasOwn(properties, key);
}
