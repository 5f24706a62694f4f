// What a declaration says of a bean's scope and proxy.
import {
  allCarried,
  type Annotation,
  type Carried,
  is,
  textOf,
  writtenAt,
} from "../../model/annotation.js";
import { simpleNameOf } from "../../model/type.js";
import type { Position } from "../../source/position.js";

export interface Scoping {
  readonly scope: string;
  /** Absent where the declaration leaves it to a scan. */
  readonly isProxied?: boolean;
  /** The declaration: `@RequestScope`, `the scope resolver ByFolder`. */
  readonly by: string;
  readonly at: Position;
  /** Where something other than the declaration asks for the proxy. */
  readonly proxyBy?: { readonly by: string; readonly at: Position };
}

/** The nearest decides. `@RequestScope` is nearer than the bare `@Scope` that it carries. */
export function scopeAnnotationIn(annotations: readonly Annotation[]): Carried | undefined {
  return allCarried(annotations).find(
    ({ annotation }) => is(annotation, "Scope") || webScopeOf(annotation),
  );
}

export function scopingOf(annotations: readonly Annotation[]): Scoping | undefined {
  const carried = scopeAnnotationIn(annotations);
  if (!carried) return undefined;
  const { annotation, through } = carried;
  const web = webScopeOf(annotation);
  return {
    scope: web ?? (textOf(annotation) || textOf(annotation, "scopeName") || "singleton"),
    isProxied: asksForProxy(textOf(annotation, "proxyMode") ?? (web && "targetClass")),
    by: `@${simpleNameOf((through[0] ?? annotation).type)}`,
    at: writtenAt(carried),
  };
}

function webScopeOf(annotation: Annotation): string | undefined {
  if (is(annotation, "RequestScope")) return "request";
  return is(annotation, "SessionScope") ? "session" : undefined;
}

export function asksForProxy(mode: string | undefined): boolean | undefined {
  return mode === undefined || mode === "default" ? undefined : mode !== "no";
}
