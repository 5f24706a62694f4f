import path from "node:path";
import type { ProjectClass } from "../../model/project-class.js";
import type { NamedType } from "../../model/type.js";
import { isInFile, type Position, withoutLength } from "../../source/position.js";
import { type Filter, stereotypeMatcher } from "../filters/filter.js";
import type { Decision, FilterOutcome, Note, ScanOutcome } from "../plan.js";
import type { ScanScopes } from "../scopes/scan-scopes.js";
import { type PackagePattern, waysTo } from "./package-pattern.js";
import type { ResourcePattern } from "./resource-pattern.js";

/** A scan as declared, by an annotation, in XML or on the command line. */
export interface Scan {
  readonly declaredBy: string;
  /** A scan never takes the class that declares it. */
  readonly declaringClass?: ProjectClass;
  readonly at: Position;
  readonly packages: readonly PackagePattern[];
  readonly isDefaultPackage: boolean;
  /** The option of an annotation that names the packages, if one does. */
  readonly packagesOption?: string;
  readonly resourcePattern?: ResourcePattern;
  readonly useDefaultFilters: boolean;
  readonly includeFilters: readonly Filter[];
  readonly excludeFilters: readonly Filter[];
  /** The exclude filters that an application's scan has without naming them. */
  readonly standardFilters?: readonly Filter[];
  readonly nameGenerator?: { readonly type: NamedType; readonly at: Position };
  readonly lazyInit: boolean;
  readonly scopes?: ScanScopes;
}

export interface FilterRun
  extends Filter, Pick<FilterOutcome, "id" | "role" | "title" | "subject"> {
  readonly matched: ProjectClass[];
  /** Whether it was switched off, or could not answer, so that matching nothing says nothing. */
  isInconclusive: boolean;
}

/** A scan, and what it has done so far. */
export class ScanRun {
  readonly filters: readonly FilterRun[];
  readonly unmatched: ProjectClass[] = [];
  /** On each of its packages that holds no class. */
  readonly emptyPackages: Note[] = [];
  /** One for all the classes that a package reaches. */
  private readonly reachings = new Map<PackagePattern, Decision>();

  constructor(
    readonly id: string,
    readonly scan: Scan,
    /** Why it does not run, and in a few words. */
    readonly notRun?: Omit<Decision, "outcome"> & { readonly summary: string },
  ) {
    const start = (
      role: FilterRun["role"],
      filters: readonly Filter[],
      kind: string = role,
    ): FilterRun[] =>
      filters.map((filter, index) => ({
        ...filter,
        id: `${id} ${kind} ${index + 1}`,
        role,
        title: role === "default" ? "the default filter" : `${kind} filter ${index + 1}`,
        subject: filter.matchers.map(({ subject }) => subject).join(", "),
        matched: [],
        isInconclusive: filter.matchers.length === 0,
      }));
    const matchers = [stereotypeMatcher];
    this.filters = [
      ...start("exclude", scan.standardFilters ?? [], "standard"),
      ...start("exclude", scan.excludeFilters),
      ...start(
        "default",
        scan.useDefaultFilters ? [{ type: "annotation", at: scan.at, matchers }] : [],
      ),
      ...start("include", scan.includeFilters),
    ];
  }

  /** Whether the package holds the class, and whether `resourcePattern` then lets it through. */
  reach(pattern: PackagePattern, subject: ProjectClass): "outside" | "left-out" | "reached" {
    const { module, at } = subject;
    const ways = module.role === "unrelated" ? [] : waysTo(pattern, subject);
    if (ways.length === 0) return "outside";
    const takesFile = this.scan.resourcePattern?.takes;
    const isTaken =
      !takesFile ||
      ways.some((folders) => takesFile([...folders, path.posix.basename(at.file)].join("/")));
    return isTaken ? "reached" : "left-out";
  }

  reachedDecision(pattern: PackagePattern, subject: ProjectClass): Decision {
    const known = this.reachings.get(pattern);
    if (known) return isInFile(pattern.at) ? known : { ...known, at: subject.at };
    const { isDefaultPackage, declaredBy } = this.scan;
    const whose = `${isDefaultPackage ? "the default for" : "named by"} ${declaredBy}`;
    this.reachings.set(pattern, {
      outcome: "passed",
      reason: `in ${pattern.name === "" ? "the scan of all packages" : `scan ${pattern.name}`}, ${whose}`,
      at: withoutLength(pattern.at),
      link: { kind: "scan", id: this.id },
    });
    return this.reachedDecision(pattern, subject);
  }

  outcome(): ScanOutcome {
    const { declaredBy, at, packages, isDefaultPackage } = this.scan;
    const idsOf = (classes: ProjectClass[]): string[] => classes.map(({ id }) => id);
    return {
      id: this.id,
      declaredBy,
      classId: this.scan.declaringClass?.id,
      at,
      packages: packages.map(({ name }) => name),
      isDefaultPackage,
      filters: this.filters.map(({ id, role, title, type, subject, at, matched }) => ({
        id,
        role,
        title,
        type,
        subject,
        at,
        matched: idsOf(matched),
      })),
      unmatched: idsOf(this.unmatched),
      notRun: this.notRun && {
        reason: this.notRun.reason,
        at: this.notRun.at,
        evidence: this.notRun.evidence,
      },
    };
  }
}

/** Adds the scan to those of the plan. Its id survives edits that only move it. */
export function addScan(scans: ScanRun[], scan: Scan, notRun?: ScanRun["notRun"]): ScanRun {
  const owner = scan.declaringClass?.id ?? scan.declaredBy;
  const earlier = scans.filter(({ id }) => id.startsWith(`${owner} scan `));
  const run = new ScanRun(`${owner} scan ${earlier.length + 1}`, scan, notRun);
  scans.push(run);
  return run;
}
