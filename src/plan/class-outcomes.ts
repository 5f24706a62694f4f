// Turns the ledger into one verdict for each class.
import { addTo } from "../model/multimap.js";
import type { ProjectClass } from "../model/project-class.js";
import { beanTypeOf, productTypeOf } from "./bean-type.js";
import { recordLeftBehind } from "./configuration/left-behind.js";
import { constructedClassOf, definedClassOf, type Draft, innerDraftsOf, titleOf } from "./draft.js";
import type { Standing } from "./ledger.js";
import type { ClassOutcome } from "./plan.js";
import type { Planning } from "./planning.js";
import { explainUnregistered } from "./properties/register.js";
import { recordLeftToRegistrars } from "./scanning/left-to-registrars.js";
import { unreached } from "./scanning/unreached.js";
import { listOf } from "./words.js";

export interface Settled extends Standing {
  readonly beans: readonly string[];
}

/** Call it once the definitions are final. */
export function settleClasses(planning: Planning): Map<ProjectClass, Settled> {
  const { model, registry } = planning;
  const drafts = new Map<ProjectClass, Draft[]>();
  const registered = registry.all();
  for (const outer of registered) {
    for (const draft of [outer, ...innerDraftsOf(outer)]) {
      for (const each of classesMadeBy(planning, draft)) {
        addTo(drafts, each, draft);
        if (definedClassOf(draft) !== each) noteMaker(planning, each, draft);
      }
    }
  }

  explainUnregistered(planning, (subject) => drafts.has(subject));
  recordLeftBehind(planning, (subject) => drafts.has(subject));
  for (const { draft, standing } of registry.droppedMethods) {
    for (const each of classesMadeBy(planning, draft)) {
      if (!drafts.has(each)) noteDroppedMethod(planning, each, draft, standing);
    }
  }

  recordLeftToRegistrars(
    planning,
    model.classes.filter((each) => !drafts.has(each)),
  );

  const settled = new Map<ProjectClass, Settled>();
  const add = (subject: ProjectClass): void =>
    void settled.set(subject, settle(planning, subject, drafts.get(subject) ?? []));
  model.classes.forEach(add);
  // A class from a file that is not scanned is listed only if something has imported it.
  for (const subject of registered.map(constructedClassOf))
    if (subject && !settled.has(subject)) add(subject);
  return settled;
}

/** The class of the bean and, for a factory, that of its product. */
function classesMadeBy({ model }: Planning, draft: Draft): ProjectClass[] {
  const own = constructedClassOf(draft) ?? model.classOf(beanTypeOf(draft, model).actual);
  const product = productTypeOf(draft, model);
  return [own, product && model.classOf(product)].filter((each) => each !== undefined);
}

function noteMaker({ ledger }: Planning, subject: ProjectClass, draft: Draft): void {
  const { name, at } = draft;
  const reason =
    constructedClassOf(draft) === subject
      ? `it is the factory of the bean ${name}`
      : `${titleOf(draft)} makes one, as the bean ${name}`;
  ledger.note(subject, { outcome: "passed", reason, at, link: { kind: "bean", name } });
}

function noteDroppedMethod(
  { ledger }: Planning,
  subject: ProjectClass,
  draft: Draft,
  standing: Standing,
): void {
  const { deciding, verdict } = standing;
  const decision = { ...deciding, reason: `${titleOf(draft)} would make one: ${deciding.reason}` };
  // The method is a route to the class only if it got as far as being asked.
  if (verdict === "condition-failed" || verdict === "overridden")
    ledger.reject(subject, { ...standing, deciding: decision });
  else ledger.note(subject, decision);
}

function settle(planning: Planning, subject: ProjectClass, drafts: readonly Draft[]): Settled {
  const { ledger, registry } = planning;
  const beans = drafts.map(({ name }) => name);
  const own = drafts.find((draft) => definedClassOf(draft) === subject);
  const rejection = ledger.rejectionOf(subject);
  const isMade = drafts.length > 0 && rejection?.verdict !== "overridden";
  const deciding = own
    ? registry.registrationOf(own)
    : isMade
      ? ledger.decisionsOn(subject).at(-1)
      : undefined;
  if (deciding) return { verdict: "registered", summary: listOf(beans, "and", 3), deciding, beans };
  if (rejection) return { beans, ...rejection };
  const standing = unreached(planning, subject);
  ledger.reject(subject, standing);
  return { beans, ...standing };
}

export function classOutcome(
  { ledger }: Planning,
  subject: ProjectClass,
  settled: Settled,
  wouldFit: ClassOutcome["wouldFit"],
): ClassOutcome {
  const { id, name, simpleName, packageName, at } = subject;
  return {
    id,
    name,
    simpleName,
    packageName,
    at,
    ...settled,
    decisions: ledger.decisionsOn(subject),
    wouldFit,
  };
}
