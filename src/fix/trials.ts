import { hash } from "node:crypto";
import { namedProfiles } from "../plan/named-profiles.js";
import type { Plan } from "../plan/plan.js";
import { type PlanningHost, type PlanOptions, planProject } from "../plan/planner.js";
import { editSource } from "../source/edits/edit-source.js";
import { typeErrors } from "../source/edits/type-check.js";
import { moduleHolding, moduleOf } from "../source/modules/module.js";
import type { FileEdit } from "./fix.js";
import { type FixableProject, overlay } from "./overlay.js";
import type { Proposal } from "./proposals/proposal.js";
import { Situation } from "./situation.js";

export interface FixContext {
  readonly project: FixableProject;
  readonly options: PlanOptions;
  readonly host: PlanningHost;
  /** Of that project, with those options. */
  readonly plan: Plan;
}

/**
 * A plan costs in proportion to the project's size. The bound is a count because that, unlike a
 * clock, gives the same output each time.
 */
export function quickBound({ layout }: FixableProject): number {
  return Math.max(2, Math.min(200, Math.floor(10_000 / layout.files.length)));
}

/** Someone who asks for a fix will wait longer than someone who asks for a report. */
const leastPlansOnRequest = 20;
const mostTypeChecks = 4;
/** How many plans under other profiles the bound allows, for each plan of an edit. */
const profilePlansPerPlan = 4;

/** Tries edits in memory, within a bound that the searches for several problems can share. */
export class Trials {
  readonly start: Situation;
  /** How often the bound has kept something from being tried. */
  refusals = 0;
  private limit: number;
  private typeChecks = 0;
  private readonly originals = new Map<string, Uint8Array | undefined>();
  private readonly planned = new Map<string, Situation>();
  private readonly checked = new Map<Situation, boolean>();
  private profiles?: readonly string[];
  private profilePlans = 0;
  private readonly underProfiles = new Map<Situation, Map<string, Situation>>();

  constructor(
    private readonly context: FixContext,
    readonly mostPlans = Math.max(leastPlansOnRequest, quickBound(context.project)),
  ) {
    this.limit = mostPlans;
    this.start = new Situation(context.project, context.plan);
  }

  /** Allows at most this many further plans, until it is called again. */
  ration(plans: number): void {
    this.limit = Math.min(this.mostPlans, this.planned.size + plans);
  }

  get isSpent(): boolean {
    return this.planned.size >= this.mostPlans;
  }

  /** Read once, so that a fix never takes a later save for the text that it was made from. */
  original(file: string): Uint8Array | undefined {
    if (!this.originals.has(file)) {
      const bytes = this.start.project.read(file);
      this.originals.set(file, bytes && new Uint8Array(bytes));
    }
    return this.originals.get(file);
  }

  /** What the proposal leads to. The same content is planned once, however it came about. */
  async attempt(from: Situation, proposal: Proposal): Promise<Situation | undefined> {
    const { file } = proposal;
    const before = from.project.overlaid?.get(file) ?? this.original(file);
    const after = before && edited(from.project, proposal, before);
    if (!after || Buffer.compare(before, after) === 0) return undefined;

    const project = overlay(from.project, file, after);
    const key = [...(project.overlaid ?? [])]
      .map(([name, bytes]) => `${name} ${hash("sha1", bytes)}`)
      .sort()
      .join();
    if (!this.planned.has(key)) {
      if (this.planned.size >= this.limit) return void this.refusals++;
      const plan = await planProject(project, this.context.options, this.context.host);
      this.planned.set(key, new Situation(project, plan));
    }
    return this.planned.get(key);
  }

  /** Those that the project names, and the default, less the one that is planned already. */
  get otherProfiles(): readonly string[] {
    if (this.profiles) return this.profiles;
    const { project, options, plan } = this.context;
    const named = namedProfiles(project, options, plan);
    const planned = options.profiles?.join() || "default";
    const all = named.length > 0 ? ["default", ...named] : [];
    return (this.profiles = all.filter((name) => name !== planned));
  }

  /**
   * The start and the end, planned with that profile alone. Half of the bound is kept for the
   * plans that are needed, which are those that decide whether a fix is safe.
   */
  async underProfile(
    profile: string,
    end: Situation,
    { isNeeded }: { isNeeded: boolean },
  ): Promise<[before: Situation, after: Situation] | undefined> {
    const bound = (this.mostPlans * profilePlansPerPlan) / (isNeeded ? 1 : 2);
    if (!this.underProfiles.get(end)?.has(profile) && this.profilePlans >= bound) {
      if (isNeeded) this.refusals++;
      return undefined;
    }
    return [await this.withProfile(this.start, profile), await this.withProfile(end, profile)];
  }

  private async withProfile(situation: Situation, profile: string): Promise<Situation> {
    const known = this.underProfiles.get(situation) ?? new Map<string, Situation>();
    this.underProfiles.set(situation, known);
    let planned = known.get(profile);
    if (!planned) {
      const { options, host } = this.context;
      const profiles = profile === "default" ? [] : [profile];
      const plan = await planProject(situation.project, { ...options, profiles }, host);
      planned = new Situation(situation.project, plan);
      known.set(profile, planned);
      this.profilePlans++;
    }
    return planned;
  }

  /** Whether the type checker finds nothing new in the edited files. */
  compiles(situation: Situation, edits: readonly FileEdit[]): boolean {
    const known = this.checked.get(situation);
    if (known !== undefined) return known;
    if (this.typeChecks++ >= mostTypeChecks) {
      this.refusals++;
      return false;
    }
    const errorsIn = ({ project }: Situation, side: "before" | "after"): string[] =>
      typeErrors(
        project.root,
        moduleOf(project.layout.modules, edits[0]?.file ?? "").compilerOptions,
        new Map([...(project.overlaid ?? []), ...edits.map((e) => [e.file, e[side]] as const)]),
        edits.map(({ file }) => file),
      );
    const errors = errorsIn(situation, "after");
    const old = errors.length > 0 ? errorsIn(this.start, "before") : [];
    const isClean = errors.every((error) => old.includes(error));
    this.checked.set(situation, isClean);
    return isClean;
  }
}

/** Only the project's own files are edited, and of its sources only those that parse. */
function edited(
  project: FixableProject,
  proposal: Proposal,
  bytes: Uint8Array,
): Uint8Array | undefined {
  const { file } = proposal;
  const { files, modules } = project.layout;
  if (moduleOf(modules, file).library) return undefined;
  const isOwn = moduleHolding(modules, file) && !/^\/|(^|\/)node_modules\//.test(file);
  if ("rewrite" in proposal) return isOwn ? proposal.rewrite(bytes) : undefined;
  if (!files.includes(file) || project.facts(file).fault) return undefined;
  return editSource(file, bytes, moduleOf(modules, file).compilerOptions, proposal.edit);
}
