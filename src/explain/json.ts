// The JSON that the commands print. Every field is a promise to users. docs/schema.json follows from it.

/** What `report --json` prints. */
export interface Report extends CheckJson {
  readonly entries: readonly string[];
  readonly profiles: readonly string[];
  /** The application's own comes first. */
  readonly modules: readonly ReportModule[];
  /** In the order of registration. */
  readonly beans: readonly ReportBean[];
  /** Every class of the project. */
  readonly classes: readonly ReportClass[];
  readonly scans: readonly ReportScan[];
  readonly conditions: readonly ReportCondition[];
}

/** What `check --json` prints. */
export interface CheckJson {
  readonly version: 1;
  /** Present if this is a survey of the source. */
  readonly survey?: ReportSurvey;
  /** With `--all-profiles`: those that were planned. */
  readonly profiles?: readonly string[];
  readonly problems: readonly ReportProblem[];
  /** Present if the search for fixes left some untried. */
  readonly fixesCutShort?: true;
}

/** What `why --json` prints. */
export interface WhyJson {
  readonly version: 1;
  /** Present if this is a survey of the source. */
  readonly survey?: ReportSurvey;
  readonly classes: readonly ReportClass[];
  readonly beans: readonly WhyBean[];
  /** Present where the question comes down to one class that is not a bean. */
  readonly fixes?: readonly ReportFix[];
  readonly fixesCutShort?: true;
}

/** What `diff --json` prints. */
export interface DiffJson {
  readonly version: 1;
  readonly before: DiffSide & { readonly ref: string; readonly commit: string };
  readonly after: DiffSide;
  readonly gained: readonly DiffChange[];
  readonly lost: readonly DiffChange[];
  readonly rewired: readonly DiffChange[];
}

export interface Place {
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
}

export interface ReportSurvey {
  /** Those whose decorators the project uses, such as `NestJS`. */
  readonly frameworks: readonly string[];
}

export interface ReportModule {
  readonly name: string;
  /** Relative to the project's folder. */
  readonly dir: string;
  /** What the names of its packages start with. */
  readonly basePackage: string;
  readonly role: "application" | "dependency" | "unrelated";
}

export interface ReportBean extends Place {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Qualified. For a `FactoryBean`, that of its product. */
  readonly type: string;
  /** The type of the `FactoryBean`, if it is one. */
  readonly factory?: string;
  readonly scope: string;
  /** Present if its holders get a proxy. */
  readonly scopedProxy?: true;
  readonly lazy: boolean;
  readonly primary: boolean;
  readonly dependencies: readonly ReportDependency[];
  readonly dependsOn: readonly string[];
}

/** The optional fields are those of a survey. */
export interface ReportDependency {
  readonly point: string;
  readonly beans: readonly string[];
  /** Only a `settled` one has beans. An `external` one comes from a package. */
  readonly status?: "settled" | "external" | "unknown";
  /** As it is declared. */
  readonly type?: string;
  /** What a decorator asks for, as it is written. */
  readonly token?: string;
  readonly optional?: boolean;
  readonly reason?: string;
}

export interface ReportClass extends Place {
  /** Qualified. */
  readonly name: string;
  readonly verdict:
    | "registered"
    | "not-scanned"
    | "excluded"
    | "no-filter-matched"
    | "abstract"
    | "not-exported"
    | "condition-failed"
    | "overridden";
  readonly beans: readonly string[];
  readonly decisions: readonly ReportDecision[];
}

export interface ReportDecision extends Place {
  /** `unknown` where the project's code would decide, and was not run or failed. */
  readonly outcome: "passed" | "failed" | "unknown" | "noted";
  /** It takes in the evidence, so that it can be read alone. */
  readonly reason: string;
  readonly evidence: readonly ReportNote[];
}

export interface ReportNote extends Partial<Place> {
  readonly reason: string;
}

export interface ReportScan extends Place {
  readonly declaredBy: string;
  readonly packages: readonly string[];
  readonly ran: boolean;
  readonly filters: readonly ReportFilter[];
}

export interface ReportFilter extends Place {
  readonly role: "exclude" | "default" | "include";
  readonly type: "annotation" | "assignable" | "regex" | "aspectj" | "custom";
  /** What it looks for. */
  readonly subject: string;
  /** Those that it took or dropped. */
  readonly classes: readonly string[];
}

export interface ReportCondition extends Place {
  readonly condition: string;
  /** A class or a bean method. */
  readonly guards: string;
  readonly outcome: ReportDecision["outcome"];
  readonly reason: string;
  /** What it saw, and what changed after it was asked. */
  readonly evidence?: readonly ReportNote[];
}

export interface ReportProblem extends Place {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly column: number;
  /** With `--all-profiles`: those that have it. */
  readonly profiles?: readonly string[];
  readonly notes: readonly ReportNote[];
  /** The other places with the same cause. */
  readonly alike: readonly (Place & { readonly message: string })[];
  /** The problems that may go away with this one. They have no entries of their own. */
  readonly consequences?: readonly (Place & { readonly code: string; readonly message: string })[];
  readonly advice?: string;
  /** Each is verified. The best comes first. */
  readonly fixes: readonly ReportFix[];
}

export interface ReportFix {
  readonly title: string;
  /** With a unified diff for each file. */
  readonly edits: readonly { readonly file: string; readonly diff: string }[];
  /** Whether `fix --write` may apply it unasked. One that is not safe is a choice. Older reports lack it. */
  readonly safe?: boolean;
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  /** The injection points that work, and would get something else. A safe fix has none. Older reports lack it. */
  readonly rewired?: readonly ReportRewiring[];
  readonly errorsLeft: number;
}

export interface ReportRewiring {
  readonly bean: string;
  readonly point: string;
  /** The names of the beans that it gets. Both are empty where a setting changes its value. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** Present if it happens only under another profile than those that were planned. */
  readonly profile?: string;
}

/** One that is not `registered` has only its name and its decisions. */
export interface WhyBean extends Partial<ReportBean> {
  readonly name: string;
  readonly registered: boolean;
  readonly decisions: readonly ReportDecision[];
}

export interface DiffSide {
  /** Present if this is a survey of the source. */
  readonly survey?: ReportSurvey;
  /** How many there are. */
  readonly beans: number;
  readonly problems: readonly ReportProblem[];
}

export interface DiffChange {
  readonly bean: string;
  /** Absent where the bean itself changed. */
  readonly point?: string;
  readonly before?: string;
  readonly after?: string;
  /** `side` says which source its line is in. */
  readonly cause: ReportDecision & { readonly side: "before" | "after" };
}
