// Annotations on a class that serves only as a superclass, or as the result of a bean method.
import { type Annotation, findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { beanTypeOf } from "../bean-type.js";
import { definedClassOf, type Draft, titleOf } from "../draft.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { declaredScans } from "../scanning/declared-scans.js";
import { beanSettings, hasAny, isOwn, shown, unusedAnnotation, writtenAmong } from "./written.js";

const settings = [...beanSettings, "Qualifier"] as const;
const contributions = [
  ...(["Import", "ImportResource", "PropertySource", "ComponentScan", "ComponentScans"] as const),
  ...(["EnableConfigurationProperties", "ConfigurationPropertiesScan"] as const),
];

export function warnOfUnreadClassAnnotations(planning: Planning): void {
  const { model, registry, problems, ledger } = planning;
  let defined: ReadonlySet<ProjectClass | undefined> | undefined;
  // A component may be a bean in its own right, if only under another profile.
  const isNeverDefined = (subject: ProjectClass): boolean =>
    isOwn(subject) &&
    (subject.facts.isAbstract || !hasAny(subject, "Component")) &&
    !(defined ??= new Set(registry.all().map(definedClassOf))).has(subject) &&
    !ledger.decisionsOn(subject).some(({ link }) => link?.kind === "condition");

  for (const draft of registry.all()) {
    const { source } = draft;
    if (source.kind === "class" && !source.of.usage.inherits) continue;
    for (const { owner } of model.ancestorsOf(beanTypeOf(draft, model).actual)) {
      if (owner.usage.annotations.size === 0 || !isNeverDefined(owner)) continue;
      const findings =
        source.kind === "class" ? notInherited(owner, source.of) : notReadFromResult(owner, draft);
      for (const finding of findings) problems.warning(finding);
    }
  }
}

function notInherited(superclass: ProjectClass, subclass: ProjectClass): Finding[] {
  // The conditions of a superclass guard its scans.
  const hasScans = declaredScans(superclass).inForce.length > 0;
  return writtenAmong(superclass.annotations, settings)
    .filter((each) => !isRepeatedIn(subclass.annotations, each))
    .filter((each) => !hasScans || !/^@(Profile|Conditional)/.test(shown(each)))
    .map((each) => ({
      ...unusedAnnotation(
        superclass,
        each.at,
        `${shown(each)} on ${classTitle(superclass)} has no effect on ${classTitle(subclass)}: annotations on a class are not inherited`,
        "Put it on each subclass that it is meant for.",
      ),
      cause: `${superclass.id} ${each.type.id}`,
    }));
}

function notReadFromResult(result: ProjectClass, draft: Draft): Finding[] {
  const lost = `${classTitle(result)} is only the result of ${titleOf(draft)}`;
  const unread = (written: readonly Annotation[], advice: string): Finding[] =>
    written.map((each) => ({
      ...unusedAnnotation(result, each.at, `${shown(each)} has no effect: ${lost}`, advice),
      cause: `${result.id} ${each.type.id}`,
    }));
  const beanMethods = result.methods.flatMap(
    ({ annotations }) => findAnnotation(annotations, "Bean") ?? [],
  );
  return [
    ...unread(
      writtenAmong(result.annotations, settings).filter(
        (each) => !isRepeatedIn(draft.annotations, each),
      ),
      "Put it on the bean method.",
    ),
    ...unread(
      [...writtenAmong(result.annotations, contributions), ...beanMethods],
      `Bring ${classTitle(result)} in with @Import, in place of the bean method.`,
    ),
  ];
}

function isRepeatedIn(annotations: readonly Annotation[], { type }: Annotation): boolean {
  return annotations.some((each) => each.type.id === type.id || each.type.carriedIds.has(type.id));
}
