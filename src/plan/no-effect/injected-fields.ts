// Fields that are used where the container has not injected them: before it does, or in an object of one's own.
import type { Model } from "../../model/model.js";
import { perClass } from "../../model/per-class.js";
import type { ProjectClass, Slot } from "../../model/project-class.js";
import type { Construction } from "../../source/facts.js";
import { moduleOf } from "../../source/modules/module.js";
import { beanTypeOf } from "../bean-type.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { listOf } from "../words.js";
import { hasAny, isOwn } from "./written.js";

export function warnOfUninjectedFields(planning: Planning): void {
  const { model, problems } = planning;
  for (const subject of model.classes) {
    if (!subject.facts.earlyReads || !isOwn(subject)) continue;
    for (const finding of earlyReadsIn(model, subject)) problems.warning(finding);
  }

  let results: ReadonlySet<string> | undefined;
  for (const { path, constructions } of model.files) {
    if (constructions.length === 0 || !isOwn({ module: moduleOf(model.modules, path) })) continue;
    for (const { of, written } of constructions) {
      const unset = injectedFieldsOf(model, of).filter(
        ({ name, initial, isOptional }) =>
          !initial && !isOptional && !written.assigned.includes(name),
      );
      if (unset.length === 0) continue;
      const mayBeInjected =
        written.mayBeReturned &&
        of.supertypes.some(({ id }) => (results ??= methodResults(planning)).has(id));
      if (!mayBeInjected) problems.warning(madeByHand(of, written, unset));
    }
  }
}

/** Those that only the container sets. */
const injectedFieldsOf = perClass((model, { type }): Slot[] => {
  const classes = model.ancestorsOf(type).map(({ owner }) => owner);
  return classes
    .flatMap(({ fields }) => fields)
    .filter((field) => !field.isStatic && hasAny(field, "Autowired", "Value"))
    .filter(({ name }) => !classes.some(({ facts }) => facts.assignedFields?.includes(name)));
});

function earlyReadsIn(model: Model, subject: ProjectClass): Finding[] {
  const injected = injectedFieldsOf(model, subject);
  return (subject.facts.earlyReads ?? [])
    .filter((read) => injected.some(({ name }) => name === read.name))
    .map(({ name, at }) => ({
      code: "uninjected-field",
      message: `${name} is read while ${subject.simpleName} is being constructed, and is injected only afterwards`,
      at,
      advice: "Take it as a parameter of the constructor, or use it in a @PostConstruct method.",
      link: { kind: "class", id: subject.id },
    }));
}

/** The ids of the types that bean methods give under any profile. They may get them from any function. */
function methodResults({ model, registry }: Planning): Set<string> {
  const drafts = [...registry.all(), ...registry.droppedMethods.map(({ draft }) => draft)];
  return new Set(
    drafts
      .filter(({ source }) => source.kind === "method")
      .map((draft) => beanTypeOf(draft, model))
      .flatMap(({ declared, actual }) => [declared, actual])
      .flatMap((type) => ("members" in type ? type.members : [type]))
      .flatMap((type) => (type.kind === "named" ? type.id : [])),
  );
}

function madeByHand(of: ProjectClass, { at }: Construction, unset: readonly Slot[]): Finding {
  const names = listOf(unset.map(({ name }) => name));
  return {
    code: "uninjected-field",
    message: `this ${of.simpleName} is made with new, so nothing injects its ${unset.length > 1 ? "fields" : "field"} ${names}`,
    at,
    notes: unset.slice(0, 1).map((field) => ({
      reason: `The container sets ${field.name} only in a bean`,
      at: field.at,
    })),
    advice: `Have ${of.simpleName} injected here, or let its constructor take ${names}.`,
    link: { kind: "class", id: of.id },
    cause: of.id,
  };
}
