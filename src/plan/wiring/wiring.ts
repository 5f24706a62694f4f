import type { ProjectClass } from "../../model/project-class.js";
import { showType, type Type } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { isUnresolved, type Point } from "../blueprint.js";
import type { Settled } from "../class-outcomes.js";
import type { Draft } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import type { CustomScopeDefinition } from "../scopes/blueprint.js";
import type { BeanIndex } from "./bean-index.js";
import type { Outsiders } from "./outsiders.js";

/** What the wiring of all beans shares. */
export interface Wiring extends Planning {
  readonly index: BeanIndex;
  readonly settled: ReadonlyMap<ProjectClass, Settled>;
  readonly outsiders: Outsiders;
  readonly customScopes: readonly CustomScopeDefinition[];
}

/** The wiring of one bean. Its faults are errors only if start-up turns out to make it. */
export interface BeanWiring extends Wiring {
  readonly draft: Draft;
  report(finding: Finding, options?: { readonly isDeferred?: boolean }): void;
  /** Wires a bean that XML declares inside this one. */
  defineInner(draft: Draft): void;
}

/** What an injection point asks for. */
export interface Request {
  readonly name: string;
  readonly at: Position;
  /** Without `undefined`, `null` and the wrappers `Qualifier` and `Value`. */
  readonly type: Type;
  /** What it gets where there is no bean, if it may go without. */
  readonly fallback?: "undefined" | "null";
  readonly qualifier?: string;
  readonly expression?: string;
  /** The wrapper, `Qualifier` or `Value`, whose text cannot be read. */
  readonly unreadable?: string;
  /** As in Spring, a collection in a constructor or bean method may be empty. */
  readonly mayBeEmpty: boolean;
  /** Behind a `Provider`, so that a fault does not show at start-up. */
  readonly isDeferred?: boolean;
}

export type Choice = Pick<Point, "injection" | "reason" | "candidates">;

export function pointOf({ name, at, type, qualifier }: Request, choice: Choice): Point {
  const point = { name, at, wanted: showType(type), ...choice };
  return isUnresolved(choice.injection) ? { ...point, asked: { type, qualifier } } : point;
}

export function absent(
  { fallback }: Pick<Request, "fallback">,
  reason = "optional, and no bean fits",
): Choice {
  return {
    injection: fallback === "null" ? { kind: "value", value: null } : { kind: "absent" },
    reason,
  };
}

/** Reports the finding, and gives the choice that fails with it if the bean is ever made. */
export function unresolved(wiring: BeanWiring, finding: Finding, reason = finding.message): Choice {
  wiring.report(finding);
  return { injection: { kind: "unresolved", message: finding.message }, reason };
}
