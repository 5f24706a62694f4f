// What a scan's `scopedProxy` and `scopeResolver` do to the classes that it takes.
import { ScopedProxyMode } from "../../annotations/index.js";
import { type Annotation, textsOf, typesOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { NamedType } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { requireClass } from "../constructible.js";
import type { Draft, Named } from "../draft.js";
import { classMetadata } from "../extensions/metadata.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { asksForProxy, type Scoping } from "./scoping.js";

export type ScanScopes =
  | { readonly kind: "proxy"; readonly isProxied: boolean; readonly at: Position }
  | { readonly kind: "resolver"; readonly type: NamedType; readonly at: Position };

export function readScanScopes(planning: Planning, scan: Annotation): ScanScopes | undefined {
  return scanScopes(planning, textsOf(scan, "scopedProxy")[0], typesOf(scan, "scopeResolver")[0]);
}

/** As in Spring, a `scopedProxy` puts the resolver out of use. */
export function scanScopes(
  { problems }: Planning,
  mode: Named | undefined,
  resolver: { readonly type: NamedType; readonly at: Position } | undefined,
): ScanScopes | undefined {
  const isProxied = asksForProxy(mode?.text);
  if (!mode || isProxied === undefined) return resolver && { kind: "resolver", ...resolver };
  if (resolver) {
    problems.warning({
      code: "unused-scope-resolver",
      message: `${resolver.type.name} is never asked, since the scan also sets a scoped proxy`,
      at: resolver.at,
      notes: [{ reason: "It is set here", at: mode.at }],
      advice: "Remove that setting, and have the resolver return a proxyMode.",
    });
  }
  return { kind: "proxy", isProxied, at: mode.at };
}

/** The draft of a scanned class, with the scope and the proxy that the scan gives it. */
export async function withScanScopes(
  planning: Planning,
  scopes: ScanScopes | undefined,
  subject: ProjectClass,
  draft: Draft,
): Promise<Draft> {
  const own = draft.scoping;
  if (scopes?.kind === "resolver") {
    const scoping = await askResolver(planning, scopes, subject);
    return scoping ? { ...draft, scope: scoping.scope, scoping } : draft;
  }
  if (!scopes?.isProxied || !own || own.isProxied !== undefined) return draft;
  const proxyBy = { by: "the scan", at: scopes.at };
  return { ...draft, scoping: { ...own, isProxied: true, proxyBy } };
}

async function askResolver(
  planning: Planning,
  { type, at }: ScanScopes & { kind: "resolver" },
  subject: ProjectClass,
): Promise<Scoping | undefined> {
  const resolver = requireClass(planning, type, { role: "a scope resolver", at });
  if (!resolver) return undefined;
  const use = { title: `the scope resolver ${classTitle(resolver)}`, at };
  const answer = planning.extensions.call(
    await planning.extensions.instance(resolver, use),
    { use, method: "resolveScopeMetadata", args: [classMetadata(planning, subject)] },
    (result) => {
      if (result === undefined || result === null) return undefined;
      const { scopeName = "singleton", proxyMode = "default", ...others } = Object(result);
      const isValid =
        typeof result === "object" &&
        typeof scopeName === "string" &&
        Object.values(ScopedProxyMode).includes(proxyMode) &&
        Object.keys(others).length === 0;
      if (isValid) return { scope: scopeName, isProxied: asksForProxy(proxyMode) };
      throw new Error(
        `resolveScopeMetadata() returned ${JSON.stringify(result)} for ${subject.name}, not a scopeName and a proxyMode`,
      );
    },
  );
  return answer.ok && answer.value ? { ...answer.value, by: use.title, at } : undefined;
}
