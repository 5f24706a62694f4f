import type { ProjectEnvironment } from "../environment/environment.js";
import type { FindInactive } from "../environment/profile-files.js";
import type { EnvironmentWhatIf } from "../environment/what-if.js";
import type { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import type { ProjectFiles } from "../source/files.js";
import type { Ahead, Asked } from "./ahead.js";
import type { Extensions } from "./extensions/extensions.js";
import type { PatternTimer } from "./filters/pattern-timer.js";
import type { Hindsight } from "./hindsight.js";
import type { Ledger, Standing } from "./ledger.js";
import type { ConditionOutcome } from "./plan.js";
import type { Problems } from "./problems.js";
import type { Registry } from "./registry.js";
import type { ScanRun } from "./scanning/scan.js";
import type { XmlBeans } from "./xml/beans.js";

/** Decisions to make otherwise than the source says, by the ids that an earlier plan gave. */
export interface WhatIf extends EnvironmentWhatIf {
  readonly disabledFilters?: readonly string[];
  readonly conditions?: readonly { readonly id: string; readonly match: boolean }[];
}

/** How a test changes the application. */
export interface TestChanges {
  /** Why no scan may take the class, if none may. */
  readonly leavesOut: (planning: Planning, subject: ProjectClass) => Standing | undefined;
  /** Called when all else has been registered. */
  readonly replaceBeans: (planning: Planning) => void;
}

/** What the steps of one planning run share. */
export interface Planning {
  readonly root: string;
  readonly files: ProjectFiles;
  readonly model: Model;
  readonly environment: ProjectEnvironment;
  /** Only for saying where a key that is not set would be. */
  readonly findInactive?: FindInactive;
  readonly extensions: Extensions;
  readonly patternTimer?: PatternTimer;
  readonly registry: Registry;
  readonly ledger: Ledger;
  readonly problems: Problems;
  readonly scans: ScanRun[];
  /** By id. */
  readonly conditions: Map<string, ConditionOutcome>;
  /** The classes that lost their name in a conflict, which is reported once and not at each use. */
  readonly conflicted: Set<ProjectClass>;
  readonly hindsight: Hindsight;
  readonly whatIf: WhatIf;
  readonly test?: TestChanges;
  readonly ahead?: Ahead;
  readonly asked?: Asked;
  readonly xml: XmlBeans;
}
