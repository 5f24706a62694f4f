// What a declaration says of a bean's scope and proxy.
import { allCarried, type Annotation, is, textOf, writtenAt } from "../../model/annotation.js";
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

/** The nearest annotation decides. */
export function scopingOf(annotations: readonly Annotation[]): Scoping | undefined {
  for (const carried of allCarried(annotations)) {
    const { annotation, through } = carried;
    const web = is(annotation, "RequestScope")
      ? "request"
      : is(annotation, "SessionScope") && "session";
    if (!web && !is(annotation, "Scope")) continue;
    return {
      scope: web || textOf(annotation) || textOf(annotation, "scopeName") || "singleton",
      isProxied: asksForProxy(textOf(annotation, "proxyMode") ?? (web ? "targetClass" : "default")),
      by: `@${simpleNameOf((through[0] ?? annotation).type)}`,
      at: writtenAt(carried),
    };
  }
  return undefined;
}

export function asksForProxy(mode: string | undefined): boolean | undefined {
  return mode === undefined || mode === "default" ? undefined : mode !== "no";
}
