import type { ProjectEnvironment } from "../environment/environment.js";
import { loadEnvironment } from "../environment/load.js";
import { inactiveSettings } from "../environment/profile-files.js";
import type { Property } from "../environment/property.js";
import { withVariables } from "../environment/with-variables.js";
import type { Sources } from "../model/linker.js";
import { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import type { Fault } from "../source/fault.js";
import type { ProjectFiles } from "../source/files.js";
import type { Layout } from "../source/layout.js";
import { type Module, moduleOf } from "../source/modules/module.js";
import { none } from "../source/none.js";
import type { Ahead, Asked } from "./ahead.js";
import { withCauses } from "./causes.js";
import { classOutcome, settleClasses } from "./class-outcomes.js";
import { runFactoryPostProcessors } from "./configuration/factory-post-processors.js";
import { processConfigurations } from "./configuration/process.js";
import { type Entry, registerEntries } from "./entry.js";
import { Extensions, type ExtensionUse, type PlanningCode } from "./extensions/extensions.js";
import type { PatternTimer } from "./filters/pattern-timer.js";
import { applicationDirOf, entryChoicesIn } from "./find-entries.js";
import { Hindsight } from "./hindsight.js";
import type { KeptWork } from "./kept-work.js";
import { Ledger } from "./ledger.js";
import type { MainFile } from "./main-file.js";
import { tellNamesakesApart } from "./namesakes.js";
import { warnOfWhatHasNoEffect } from "./no-effect/warn.js";
import type { ClassOutcome, ModuleOutcome, ModuleOutcomes, Plan } from "./plan.js";
import type { Planning, TestChanges, WhatIf } from "./planning.js";
import { Problems } from "./problems.js";
import { warnOfUnusedSettings } from "./properties/unused-settings.js";
import { Registry } from "./registry.js";
import { warnOfAccidents } from "./scanning/accidents.js";
import { reportExcessiveTypes, reportingFiles, reportSourceFaults } from "./source-faults.js";
import { withUnknownSettings } from "./unknown-settings.js";
import { wire } from "./wiring/wire.js";
import { settleWaitingBeans } from "./xml/beans.js";

/** Plain data, so that it can be sent to another process. */
export interface PlanOptions extends Entry {
  readonly properties?: Readonly<Record<string, string>>;
  readonly profiles?: readonly string[];
  readonly whatIf?: WhatIf;
  readonly main?: MainFile;
  /** Those that `.env` files and the main file add to the shell's. */
  readonly variables?: readonly Property[];
  /** What is wrong with those files. */
  readonly faults?: readonly Fault[];
  readonly warnings?: readonly Fault[];
}

export interface PlanningHost {
  /** Without it, none of the project's code runs, and what that code would decide is unknown. */
  readonly code?: PlanningCode;
  /** Called before each use of the project's code. */
  readonly onUse?: (use: ExtensionUse) => void;
  /** Called when that use has returned or thrown. */
  readonly onReturn?: () => void;
  /** Without it, as in a production start, a regular expression takes as long as it takes. */
  readonly patternTimer?: PatternTimer;
  readonly test?: TestChanges;
  /** In place of the one that the options and the application files make. */
  readonly environment?: ProjectEnvironment;
  readonly ahead?: Ahead;
  readonly asked?: Asked;
  /** With it, work that the files' changes do not bear on is taken over from the last plan. */
  readonly kept?: KeptWork;
}

export type PlannedProject = Sources &
  ProjectFiles & {
    /** The project's folder. Installed packages are looked for in and above it. */
    readonly root: string;
    readonly layout: Layout;
    /** Lays the project out for the application in this module. Absent where that is settled. */
    focus?(applicationDir: string | undefined): void;
  };

export async function planProject(
  project: PlannedProject,
  options: PlanOptions,
  host: PlanningHost,
): Promise<Plan> {
  const { variables = [], main } = options;
  const plan = await withVariables(variables, async () => {
    const first = await planOnce(project, options, host);
    return host.kept?.mayHaveMisled() ? planOnce(project, options, host) : first;
  });
  return withCauses(main ? withUnknownSettings(plan, main) : plan);
}

async function planOnce(
  project: PlannedProject,
  options: PlanOptions,
  host: PlanningHost,
): Promise<Plan> {
  const planning = beginPlanning(project, options, host);
  const entries = await registerEntries(planning, options);
  await processConfigurations(planning);
  settleWaitingBeans(planning);
  const factoryPostProcessors = await runFactoryPostProcessors(planning);
  host.test?.replaceBeans(planning);
  planning.hindsight.review();
  const settled = settleClasses(planning);
  warnOfAccidents(planning);
  reportSourceFaults(planning, project.layout);
  const { blueprint, wouldFit } = wire(
    planning,
    settled,
    factoryPostProcessors,
    host.kept?.definitions,
  );
  warnOfWhatHasNoEffect(planning, blueprint, { settled, wouldFit });
  reportExcessiveTypes(planning);
  warnOfUnusedSettings(planning, project.layout);

  return {
    ...blueprint,
    entries,
    entryChoices: entryChoicesIn(planning.model),
    modules: moduleOutcomes(project.layout),
    profiles: planning.environment.getActiveProfiles(),
    classes: [...settled]
      .filter(([subject, { verdict }]) => isListed(subject, verdict, wouldFit.has(subject)))
      .map(([subject, standing]) =>
        classOutcome(planning, subject, standing, wouldFit.get(subject) ?? none),
      ),
    scans: planning.scans.map((scan) => scan.outcome()),
    conditions: [...planning.conditions.values()],
    beanDecisions: planning.ledger.beanDecisions(),
    problems: planning.problems.all(),
    skipped: project.layout.skipped,
  };
}

/** A library may have hundreds of classes. Those that nothing reaches or misses are not the user's concern. */
function isListed(
  { module }: ProjectClass,
  verdict: ClassOutcome["verdict"],
  isMissed: boolean,
): boolean {
  return !module.library || verdict !== "not-scanned" || isMissed;
}

/** A planner that stays keeps its random values, so that a save does not change them. */
let liveSeed: string | undefined;

export function beginPlanning(
  project: PlannedProject,
  options: PlanOptions,
  host: PlanningHost,
): Planning {
  const { properties = {}, profiles = [], whatIf = {}, entries } = options;
  const model = focusedModel(project, entries, host.kept);
  const namesakes = tellNamesakesApart(model);
  host.kept?.noteNamesakes(namesakes);
  const problems = new Problems();
  const hindsight = new Hindsight();
  const files = reportingFiles(project, problems);
  const { modules } = project.layout;
  const loaded = host.environment
    ? { environment: host.environment, faults: [], warnings: [] }
    : loadEnvironment(project.root, files, {
        home: modules[0],
        modules,
        seed: host.kept && (liveSeed ??= crypto.randomUUID()),
        properties,
        profiles,
        whatIf,
        fromMain: options.main,
        loadedVariables: options.variables,
      });
  const { environment, faults, warnings } = loaded;
  const shared = {
    model,
    environment,
    problems,
    ledger: new Ledger(),
    asked: host.asked,
  };
  for (const fault of faults) problems.error(fault);
  for (const fault of options.faults ?? []) problems.error(fault);
  for (const warning of [...warnings, ...(options.warnings ?? [])]) problems.warning(warning);
  return {
    ...shared,
    root: project.root,
    files,
    findInactive: "config" in loaded ? inactiveSettings(project, loaded) : undefined,
    patternTimer: host.patternTimer,
    test: host.test,
    ahead: host.ahead,
    extensions: new Extensions(shared, host.code, host.onUse, host.onReturn),
    registry: new Registry(shared.ledger, problems, hindsight),
    scans: [],
    conditions: new Map(),
    conflicted: new Set(),
    hindsight,
    whatIf,
    xml: { declared: new Map(), waiting: new Map() },
  };
}

/** Names depend on which module is the application's, and only the linked classes show that. */
export function focusedModel(
  project: PlannedProject,
  entries: Entry["entries"],
  kept?: KeptWork,
): Model {
  const { layout } = project;
  const model = new Model(project, kept);
  if (layout.modules.length > 1) project.focus?.(applicationDirOf(model, entries));
  return project.layout === layout ? model : new Model(project, kept);
}

/** A workspace's root that only holds other modules is left out. */
export function moduleOutcomes({ modules, files }: Layout): ModuleOutcomes {
  const [application, ...rest] = modules;
  const isEmpty = (module: Module): boolean =>
    !files.some((file) => moduleOf(modules, file) === module);
  const others = rest.filter((each) => each.dir !== "" || !isEmpty(each));
  const outcome = ({ name, dir, basePackage, role }: ModuleOutcome): ModuleOutcome => ({
    name,
    dir,
    basePackage,
    role,
  });
  return [outcome(application), ...others.map(outcome)];
}
