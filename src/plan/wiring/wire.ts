import { allCarried } from "../../model/annotation.js";
import { perClass } from "../../model/per-class.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Blueprint, Definition, KnownAnnotation, KnownClass } from "../blueprint.js";
import type { Settled } from "../class-outcomes.js";
import type { Draft } from "../draft.js";
import { plannedTypeCalls } from "../package-offers.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { findCustomScopes } from "../scopes/custom-scopes.js";
import { readSessionSettings } from "../scopes/session-settings.js";
import { BeanIndex } from "./bean-index.js";
import { callbacksOf, plannedMembersOf } from "./callbacks.js";
import { define } from "./define.js";
import type { KeptDefinitions } from "./kept-definitions.js";
import { Needs } from "./needs.js";
import { Outsiders } from "./outsiders.js";
import { planStartup } from "./startup.js";
import type { BeanWiring, Wiring } from "./wiring.js";

/** Gives every definition its dependencies, and reports what is missing, ambiguous or circular. */
export function wire(
  planning: Planning,
  settled: ReadonlyMap<ProjectClass, Settled>,
  factoryPostProcessors: readonly string[],
  kept?: KeptDefinitions,
): { blueprint: Blueprint; wouldFit: Outsiders["wouldFit"] } {
  const { model, registry, environment } = planning;
  const subjects = [...settled.keys()];
  const isBean = [...settled.values()].map(({ beans }) => beans.length > 0);
  const outsiders = new Outsiders(subjects.filter((_, place) => !isBean[place]));
  const customScopes = findCustomScopes(planning);
  const wiring: Wiring = {
    index: new BeanIndex(model, registry),
    settled,
    outsiders,
    customScopes,
    ...planning,
  };
  const faults: BeanFault[] = [];
  const innerDefinitions: Definition[] = [];

  const wiringOf = (draft: Draft): BeanWiring => ({
    draft,
    report: (finding, { isDeferred = false } = {}) =>
      faults.push({ finding, bean: draft.name, isDeferred }),
    defineInner: (inner) => innerDefinitions.push(define(wiringOf(inner))),
    ...wiring,
  });
  const drafts = registry.all();
  const definitions =
    kept?.defineAll(wiring, drafts, wiringOf) ?? drafts.map((draft) => define(wiringOf(draft)));
  const { startup, made } = planStartup(
    planning,
    definitions,
    new Needs([...definitions, ...innerDefinitions], customScopes),
    factoryPostProcessors,
  );
  for (const fault of faults) reportFault(planning, fault, made);

  const blueprint = {
    definitions,
    innerDefinitions,
    startup,
    scopes: { custom: customScopes, session: readSessionSettings(planning) },
    environment: environment.toData(),
    knownClasses: subjects.map((subject) => knownClassOf(model, subject)),
    knownAnnotations: annotationsOn([...drafts, ...subjects.filter((_, place) => isBean[place])]),
    typeCalls: plannedTypeCalls(model, definitions),
  };
  return { blueprint, wouldFit: outsiders.wouldFit };
}

const knownClassOf = perClass((model, { type, exportRef }): KnownClass => ({
  type,
  exportRef,
  supertypes: model.hierarchy.supertypesOf(type),
  callbacks: callbacksOf(model, type),
  plannedMembers: plannedMembersOf(model, type),
}));

interface BeanFault {
  readonly finding: Finding;
  readonly bean: string;
  readonly isDeferred: boolean;
}

/** A fault is an error only if start-up is sure to run into it. */
function reportFault(
  { problems, extensions }: Planning,
  fault: BeanFault,
  made: ReadonlySet<string>,
): void {
  const { bean, isDeferred } = fault;
  const finding: Finding = { link: { kind: "bean", name: bean }, ...fault.finding };
  const isDoubtful = extensions.hasSkippedCode && /^(missing|ambiguous)-bean$/.test(finding.code);
  const excuse = !made.has(bean)
    ? `Start-up never makes ${bean}, so this fails only when something asks for it`
    : isDeferred
      ? "This fails only when the provider is asked"
      : isDoubtful && "Code that was not run may decide otherwise";
  if (excuse)
    problems.warning({ ...finding, notes: [...(finding.notes ?? []), { reason: excuse }] });
  else problems.error(finding);
}

function annotationsOn(holders: readonly Pick<Draft, "annotations">[]): KnownAnnotation[] {
  const known = new Map<string, KnownAnnotation>();
  for (const { annotations } of holders) {
    if (annotations.every(({ type }) => known.has(type.id))) continue;
    for (const { annotation } of allCarried(annotations)) {
      const { id, name, exportRef } = annotation.type;
      known.set(id, { id, name, exportRef });
    }
  }
  return [...known.values()];
}
