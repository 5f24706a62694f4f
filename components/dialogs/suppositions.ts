import { showValue } from "../../src/environment/property.js";
import type { WhatIf } from "../../src/plan/planning.js";

/** One part of a what-if. A title outlasts its filter or condition, which a save may remove. */
export type Supposition =
  | { readonly kind: "profile"; readonly id: string; readonly isActive: boolean }
  | { readonly kind: "property"; readonly id: string; readonly value: string }
  | { readonly kind: "filter"; readonly id: string; readonly title: string }
  | {
      readonly kind: "condition";
      readonly id: string;
      readonly title: string;
      readonly match: boolean;
    };

export function isAboutTheSame(a: Supposition, b: { kind: string; id: string }): boolean {
  return a.kind === b.kind && a.id === b.id;
}

/** What it is about, and what it makes of that. Secrets are masked. */
export function describe(supposition: Supposition): [subject: string, outcome: string] {
  switch (supposition.kind) {
    case "profile":
      return [supposition.id, supposition.isActive ? "switch on" : "switch off"];
    case "property":
      return [`${supposition.id} = ${showValue(supposition.id, supposition.value)}`, "set"];
    case "filter":
      return [supposition.title, "switch off"];
    case "condition":
      return [supposition.title, supposition.match ? "make it pass" : "make it fail"];
  }
}

export function whatIfOf(all: readonly Supposition[]): WhatIf | undefined {
  if (all.length === 0) return undefined;
  return {
    profiles: all
      .filter((each) => each.kind === "profile")
      .map(({ id, isActive }) => ({ name: id, isActive })),
    properties: all
      .filter((each) => each.kind === "property")
      .map(({ id, value }) => ({ key: id, value })),
    disabledFilters: all.filter((each) => each.kind === "filter").map(({ id }) => id),
    conditions: all
      .filter((each) => each.kind === "condition")
      .map(({ id, match }) => ({ id, match })),
  };
}
