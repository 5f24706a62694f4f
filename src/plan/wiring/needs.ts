// The ways in which one bean needs another to be made.
import { beansMadeFor, byOrder, type Definition, type Point } from "../blueprint.js";
import type { CustomScopeDefinition } from "../scopes/blueprint.js";

/** One bean needing another. */
export interface Need {
  readonly from: Definition;
  readonly to: string;
  readonly how: "scope" | "depends-on" | "owner" | "parameter" | "call" | "member";
  readonly point?: Point;
}

/** The definitions by name, and what each needs. A proxy needs nothing, and is no need. */
export class Needs {
  private readonly byName: ReadonlyMap<string, Definition>;

  constructor(
    readonly definitions: readonly Definition[],
    private readonly customScopes: readonly CustomScopeDefinition[],
  ) {
    this.byName = new Map(definitions.map((each) => [each.name, each]));
  }

  find(name: string): Definition | undefined {
    return this.byName.get(name);
  }

  at(from: Definition, how: Need["how"], points: readonly Point[]): Need[] {
    const needs: Need[] = [];
    for (const point of points)
      for (const to of beansMadeFor(point.injection, this.byName))
        needs.push({ from, to, how, point });
    return needs;
  }

  /** The bean that defines its scope. */
  ofScope(from: Definition): Need[] {
    return this.customScopes
      .filter(({ name }) => name === from.scope)
      .map(({ bean }) => ({ from, to: bean, how: "scope" }));
  }

  /** Those of its constructor or bean method, in groups that are each injected at once. */
  ofMaker(from: Definition): Need[][] {
    const calls = from.calls.filter(({ isConditional }) => !isConditional);
    return [
      this.at(from, "parameter", byOrder(from.parameters)),
      ...calls.map((call) => this.at(from, "call", [call])),
    ];
  }

  ofOwner(from: Definition): Need[] {
    return from.maker.kind === "method" ? [{ from, to: from.maker.bean, how: "owner" }] : [];
  }

  ofMembers(from: Definition): Need[][] {
    return from.members.map(({ points }) => this.at(from, "member", points));
  }

  /** All that making it is sure to need. */
  of(from: Definition): Need[] {
    return [
      ...this.ofScope(from),
      ...this.at(from, "depends-on", from.dependsOn),
      ...this.ofOwner(from),
      ...this.ofMaker(from).flat(),
      ...this.ofMembers(from).flat(),
    ];
  }
}

export function describeNeed({ from, to, how, point }: Need): string {
  const who = from.scope === "singleton" ? from.name : titleInScope(from);
  switch (how) {
    case "scope":
      return `${who} has a scope that ${to} defines`;
    case "depends-on":
      return `${who} is declared to depend on ${to}`;
    case "owner":
      return `${who} is made by a method of ${to}`;
    case "parameter":
      return `${who} takes ${to} as the parameter ${point?.name}`;
    case "call":
      return `${who} calls ${point?.name} for ${to}`;
    case "member":
      return `${who} has ${to} injected into ${point?.name}`;
  }
}

/** `the prototype report`, `the session bean cart`. */
export function titleInScope({ name, scope }: Definition): string {
  return `the ${scope}${scope === "singleton" || scope === "prototype" ? "" : " bean"} ${name}`;
}
