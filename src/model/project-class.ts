import type { ClassFacts, Expression, MethodFacts, SlotFacts } from "../source/facts.js";
import type { Fault } from "../source/fault.js";
import type { Module } from "../source/modules/module.js";
import { mapped, none } from "../source/none.js";
import type { Position } from "../source/position.js";
import type { Annotation } from "./annotation.js";
import { annotationSpecOf, type Target } from "./built-ins.js";
import type { Constants } from "./constants.js";
import { type NameScope, scopeOf } from "./linker.js";
import type { ExportRef } from "./project-code.js";
import { type NamedType, simpleNameOf } from "./type.js";
import { type Usage, usageOf } from "./usage.js";

export interface Slot extends SlotFacts {
  readonly annotations: readonly Annotation[];
}

export interface Method extends MethodFacts {
  readonly annotations: readonly Annotation[];
  readonly parameters: readonly Slot[];
}

/** A class of the project, with its annotations linked. */
export interface ProjectClass {
  readonly id: string;
  /** Qualified. */
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly module: Module;
  readonly at: Position;
  readonly type: NamedType;
  /** With the type itself. */
  readonly supertypes: readonly NamedType[];
  readonly usage: Usage;
  readonly facts: ClassFacts;
  readonly scope: NameScope;
  /** Absent if its file does not export it. */
  readonly exportRef?: ExportRef;
  readonly annotations: readonly Annotation[];
  readonly constructorParameters?: readonly Slot[];
  readonly fields: readonly Slot[];
  readonly methods: readonly Method[];
  /** What is wrong with the annotations on it and on its members. */
  readonly faults: readonly Fault[];
  /** Why its file could not be read whole. */
  readonly fileFault?: Fault;
}

export function linkClass(
  facts: ClassFacts,
  identity: Pick<
    ProjectClass,
    "type" | "supertypes" | "packageName" | "module" | "exportRef" | "fileFault"
  >,
  constants: Constants,
): ProjectClass {
  const scope = scopeOf(facts);
  const faults: Fault[] = [];
  const written: Annotation[] = [];

  function annotationsOn(element: Decorated, target: Target): readonly Annotation[] {
    if (element.decorators.length === 0) return none;
    const annotations = element.decorators.map((each) => constants.annotation(each, scope));
    for (const each of annotations)
      faults.push(...each.faults, ...misplaced(each, element, target));
    written.push(...annotations);
    return annotations;
  }
  const linkSlots = (slots: readonly SlotFacts[], target: Target): readonly Slot[] =>
    mapped(slots, (slot) => ({ annotations: annotationsOn(slot, target), ...slot }));

  return {
    id: identity.type.id,
    ...identity,
    name: identity.type.name,
    simpleName: facts.name,
    at: facts.at,
    facts,
    scope,
    annotations: annotationsOn(facts, "class"),
    constructorParameters:
      facts.constructorParameters && linkSlots(facts.constructorParameters, "parameter"),
    fields: linkSlots(facts.fields, "field"),
    methods: facts.methods.map((method) => ({
      annotations: annotationsOn(method, "method"),
      ...method,
      parameters: linkSlots(method.parameters, "parameter"),
    })),
    faults: faults.length > 0 ? faults : none,
    usage: usageOf(written, identity.supertypes, Boolean(facts.superclass ?? facts.heritage)),
  };
}

interface Decorated {
  readonly name: string;
  readonly decorators: readonly Expression[];
  readonly isStatic?: boolean;
  readonly parameters?: readonly SlotFacts[];
}

const mostParameters = new Map(
  Object.entries({ PostConstruct: 0, PreDestroy: 0, EventListener: 1 }),
);
const needsInstance = /^(Autowired|Value|PostConstruct|PreDestroy|EventListener)$/;

function misplaced({ type, at }: Annotation, element: Decorated, target: Target): Fault[] {
  const spec = annotationSpecOf(type.id);
  if (!spec) return [];
  const name = simpleNameOf(type);
  const fault = (where: string, advice: string): Fault[] => [
    { code: "invalid-annotation", message: `@${name} cannot stand on ${where}`, at, advice },
  ];
  if (!spec.on.includes(target)) {
    const deferring = "To defer the look-up, inject a Provider<T>.";
    return fault(
      `a ${target}`,
      name === "Lazy" ? deferring : `It goes on a ${spec.on.join(" or ")}.`,
    );
  }
  if (target !== "parameter" && /^[#[]/.test(element.name)) {
    const advice = "Give it a plain name. The private modifier is fine.";
    return fault(`${element.name}, which the container cannot reach`, advice);
  }
  const required = (element.parameters ?? []).filter(
    ({ isOptional, isRest }) => !isOptional && !isRest,
  );
  const surplus = required[mostParameters.get(name) ?? Infinity];
  if (surplus)
    return fault(
      `a method that needs ${surplus.name}`,
      "Inject that into the constructor or a field.",
    );
  return element.isStatic && needsInstance.test(name)
    ? fault(`a static ${target}`, "Remove static.")
    : [];
}
