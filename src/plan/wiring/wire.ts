import { allCarried } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Blueprint, Definition, KnownAnnotation } from "../blueprint.js";
import type { Settled } from "../class-outcomes.js";
import type { Draft } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { findCustomScopes } from "../scopes/custom-scopes.js";
import { readSessionSettings } from "../scopes/session-settings.js";
import { BeanIndex } from "./bean-index.js";
import { callbacksOf, plannedMembersOf } from "./callbacks.js";
import { define } from "./define.js";
import { Needs } from "./needs.js";
import { Outsiders } from "./outsiders.js";
import { planStartup } from "./startup.js";
import type { Wiring } from "./wiring.js";

/** Gives every definition its dependencies, and reports what is missing, ambiguous or circular. */
export function wire(
  planning: Planning,
  settled: ReadonlyMap<ProjectClass, Settled>,
  factoryPostProcessors: readonly string[],
): { blueprint: Blueprint; wouldFit: Outsiders["wouldFit"] } {
  const { model, registry, environment } = planning;
  const outsiders = new Outsiders(
    model,
    [...settled].filter(([, { beans }]) => beans.length === 0).map(([subject]) => subject),
  );
  const customScopes = findCustomScopes(planning);
  const wiring: Wiring = {
    ...planning,
    index: new BeanIndex(model, registry),
    settled,
    outsiders,
    customScopes,
  };
  const faults: BeanFault[] = [];
  const innerDefinitions: Definition[] = [];

  const defineBean = (draft: Draft): Definition =>
    define({
      ...wiring,
      draft,
      report: (finding, { isDeferred = false } = {}) =>
        faults.push({ finding, bean: draft.name, isDeferred }),
      defineInner: (inner) => innerDefinitions.push(defineBean(inner)),
    });
  const definitions = registry.all().map(defineBean);
  const { startup, made } = planStartup(
    planning,
    definitions,
    new Needs([...definitions, ...innerDefinitions], customScopes),
    factoryPostProcessors,
  );
  for (const fault of faults) reportFault(planning, fault, made);

  const knownClasses = [...settled.keys()].map(({ type, exportRef }) => ({
    type,
    exportRef,
    supertypes: model.types.supertypesOf(type),
    callbacks: callbacksOf(model, type),
    plannedMembers: plannedMembersOf(model, type),
  }));
  const blueprint = {
    definitions,
    innerDefinitions,
    startup,
    scopes: { custom: customScopes, session: readSessionSettings(planning) },
    environment: environment.toData(),
    knownClasses,
    knownAnnotations: annotationsOn([
      ...registry.all(),
      ...[...settled].filter(([, { beans }]) => beans.length > 0).map(([subject]) => subject),
    ]),
    typeCalls: model.typeCalls(),
  };
  return { blueprint, wouldFit: outsiders.wouldFit };
}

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
  const types = holders.flatMap(({ annotations }) =>
    allCarried(annotations).map(({ annotation }) => annotation.type),
  );
  return [
    ...new Map(types.map(({ id, name, exportRef }) => [id, { id, name, exportRef }])).values(),
  ];
}
