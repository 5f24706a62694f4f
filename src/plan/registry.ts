import { fileAndLine, type Position } from "../source/position.js";
import { departureOf } from "./conditional/comings-and-goings.js";
import type { AskedAboutBeans } from "./conditional/on-bean.js";
import { definedClassOf, type Draft, titleOf } from "./draft.js";
import type { Hindsight } from "./hindsight.js";
import type { Ledger, Standing } from "./ledger.js";
import type { Decision, Note } from "./plan.js";
import type { Problems } from "./problems.js";

/** The definitions registered so far. It records how each came and went. */
export class Registry {
  /** The bean methods that ended with no definition, for explaining a missing bean. */
  readonly droppedMethods: { draft: Draft; standing: Standing }[] = [];
  /** Every definition that has been registered, also those that were replaced or removed since. */
  readonly history: Draft[] = [];
  /** The bean conditions that have looked at it, with what they saw. */
  readonly conditionsAsked: AskedAboutBeans[] = [];
  private readonly drafts = new Map<string, Draft | undefined>();
  private readonly aliases = new Map<string, { name: string; at: Position }>();
  private readonly registrations = new Map<Draft, Decision>();
  private readonly departures = new Map<Draft, Standing>();

  constructor(
    private readonly ledger: Ledger,
    private readonly problems: Problems,
    private readonly hindsight: Hindsight,
  ) {}

  all(): Draft[] {
    return [...this.drafts.values()].filter((draft) => draft !== undefined);
  }

  /** By its own name only. */
  get(name: string): Draft | undefined {
    return this.drafts.get(name);
  }

  /** The name that an alias leads to, or the name itself. */
  canonical(name: string): string {
    let current = name;
    for (let next; (next = this.aliases.get(current));) current = next.name;
    return current;
  }

  allAliases(): { alias: string; name: string; at: Position }[] {
    return [...this.aliases].map(([alias, { at }]) => ({ alias, name: this.canonical(alias), at }));
  }

  registrationOf(draft: Draft): Decision | undefined {
    return this.registrations.get(draft);
  }

  /** Why it is no bean, if it was turned away, removed or replaced. */
  departureOf(draft: Draft): Standing | undefined {
    return this.departures.get(draft);
  }

  /** A definition of the same name is replaced, and its place is kept. */
  register(draft: Draft, howNamed?: string, at: Position = draft.at): void {
    const { name } = draft;
    const replaced = this.drafts.get(name);
    if (replaced) this.recordOverride(replaced, draft);
    this.aliases.delete(name);
    this.drafts.set(name, draft);
    this.history.push(draft);

    const reason = `registered as ${name}, ${howNamed ?? `by ${draft.origin}`}`;
    const decision: Decision = { outcome: "passed", reason, at, link: { kind: "bean", name } };
    this.registrations.set(draft, decision);
    this.record(draft, decision);
  }

  /** Holds a place in the order for a definition that cannot be registered yet. */
  reserve(name: string): void {
    if (!this.drafts.has(name)) this.drafts.set(name, undefined);
  }

  /** An inner bean is made, but cannot be found by name or type. */
  recordInner(draft: Draft): void {
    const decision: Decision = {
      outcome: "passed",
      reason: `made as ${draft.origin}`,
      at: draft.at,
    };
    this.registrations.set(draft, decision);
    this.record(draft, decision);
  }

  remove(draft: Draft, standing: Standing): void {
    this.drafts.delete(draft.name);
    this.drop(draft, standing);
  }

  /** `loser` gives way to `winner`, whichever came first. */
  recordOverride(loser: Draft, winner: Draft, rule?: string): void {
    const { name } = winner;
    const link = { kind: "bean", name } as const;
    const reason = `${describe(loser)} gives way to ${describe(winner)}, also named ${name}`;
    const evidence: Note[] = rule ? [{ reason: rule }] : [];
    this.hindsight.complete(evidence, () => departureOf(this, winner));
    const deciding: Decision = { outcome: "failed", reason, at: winner.at, evidence, link };
    this.drop(loser, {
      verdict: "overridden",
      summary: `overridden by ${titleOf(winner)}`,
      deciding,
    });
    this.problems.warning({
      code: "overridden-bean",
      message: `${describe(winner)} replaces ${describe(loser)} as the bean ${name}`,
      at: winner.at,
      notes: [{ reason: `The definition that is dropped`, at: loser.at }, ...evidence],
      advice: "If both are wanted, give one another name.",
      link,
    });
  }

  addAlias(name: string, alias: string, at: Position): void {
    if (alias === name) return;
    for (
      let step: string | undefined = name;
      step !== undefined;
      step = this.aliases.get(step)?.name
    ) {
      if (step !== alias) continue;
      const message = `the alias ${alias} for ${name} leads back to itself`;
      return this.problems.error({ code: "name-conflict", message, at });
    }
    const hidden = this.drafts.get(alias);
    if (hidden) {
      const reason = `the name ${alias} becomes an alias for ${name} (${fileAndLine(at)})`;
      const deciding: Decision = { outcome: "failed", reason, at };
      this.remove(hidden, { verdict: "overridden", summary: `overridden by an alias`, deciding });
      const message = `the alias ${alias} for ${name} hides ${describe(hidden)}`;
      const notes = [{ reason: "The definition that is dropped", at: hidden.at }];
      this.problems.warning({ code: "overridden-bean", message, at, notes });
    }
    this.aliases.set(alias, { name, at });
  }

  record(draft: Draft, decision: Decision): void {
    this.ledger.noteBean(draft.name, decision);
    const defined = definedClassOf(draft);
    if (defined) this.ledger.note(defined, decision);
  }

  /** Records that a draft does not, or does no longer, become a bean. */
  drop(draft: Draft, standing: Standing): void {
    this.departures.set(draft, standing);
    this.ledger.noteBean(draft.name, standing.deciding);
    const defined = definedClassOf(draft);
    if (defined) this.ledger.reject(defined, standing);
    else this.droppedMethods.push({ draft, standing });
  }
}

function describe(draft: Draft): string {
  return draft.route === "xml" ? `the <bean> at ${fileAndLine(draft.at)}` : titleOf(draft);
}
