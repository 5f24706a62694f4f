// Classes that are annotated like beans, and that nothing can make one.
import { findAll } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { beanTypeOf } from "../bean-type.js";
import type { Settled } from "../class-outcomes.js";
import { namedImports } from "../configuration/imports.js";
import type { Planning } from "../planning.js";
import {
  beanSettings,
  isOfApplication,
  mayReadXml,
  shown,
  unusedAnnotation,
  writtenAmong,
} from "./written.js";

const registering = [
  "ImportSelector",
  "ImportBeanDefinitionRegistrar",
  "BeanFactoryPostProcessor",
] as const;

export interface ClassStandings {
  readonly settled: ReadonlyMap<ProjectClass, Settled>;
  /** The classes that are no beans, though an injection point misses them. */
  readonly wouldFit: ReadonlyMap<ProjectClass, unknown>;
}

export function warnOfMissingStereotypes(
  planning: Planning,
  { settled, wouldFit }: ClassStandings,
): void {
  const { model, problems } = planning;
  // One that an injection point misses is named by that problem.
  const suspects = model.classes.filter(
    (each) =>
      lacksStereotype(each) &&
      settled.get(each)?.verdict === "no-filter-matched" &&
      !wouldFit.has(each),
  );
  if (suspects.length === 0 || mayReadXml(planning) || model.classes.some(mayRegisterAny)) return;
  const used = usedOtherwise(planning);
  for (const subject of suspects.filter(({ id }) => !used.has(id))) {
    const { annotations, methods, simpleName } = subject;
    const [first] = [
      ...methods.flatMap((each) => writtenAmong(each.annotations, ["Bean", "EventListener"])),
      ...writtenAmong(annotations, [...beanSettings, "Import", "ComponentScan", "PropertySource"]),
    ];
    if (!first) continue;
    const message = `${shown(first)} has no effect: ${simpleName} has no stereotype, and nothing imports it`;
    const stereotype = subject.usage.annotations.has("Bean") ? "@Configuration" : "@Component";
    problems.warning(
      unusedAnnotation(subject, first.at, message, `Add ${stereotype} to ${simpleName}.`),
    );
  }
}

function lacksStereotype(subject: ProjectClass): boolean {
  const { annotations } = subject.usage;
  return (
    annotations.size > 0 &&
    !annotations.has("Component") &&
    !annotations.has("ConfigurationProperties") &&
    !subject.facts.isAbstract &&
    isOfApplication(subject) &&
    subject.annotations.every(({ type }) => type.origin === "built-in")
  );
}

/** Whether it could make a bean of a class with no stereotype, if only under another profile. */
function mayRegisterAny({ usage, annotations, module }: ProjectClass): boolean {
  if (module.library) return false;
  return (
    registering.some((role) => usage.types.has(role)) ||
    usage.annotations.has("ComponentScans") ||
    findAll(annotations, "ComponentScan").some(({ annotation }) =>
      annotation.attributes.has("includeFilters"),
    )
  );
}

/** The ids of the classes that are extended, imported, or returned by a bean method that is left out. */
function usedOtherwise({ model, registry }: Planning): Set<string> {
  return new Set([
    ...model.classes.flatMap(({ supertypes, annotations, id }) => [
      ...supertypes.map((each) => each.id).filter((each) => each !== id),
      ...namedImports(annotations).map(({ type }) => type.id),
    ]),
    ...registry.droppedMethods.flatMap(
      ({ draft }) => model.classOf(beanTypeOf(draft, model).actual)?.id ?? [],
    ),
  ]);
}
