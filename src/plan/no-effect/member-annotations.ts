// Annotations on methods, fields and parameters that are read only beside another, which is not there.
import { allCarried, type Annotation } from "../../model/annotation.js";
import { annotationSpecOf, builtInId, type Target } from "../../model/built-ins.js";
import type { Model } from "../../model/model.js";
import { perClass } from "../../model/per-class.js";
import type { Method, ProjectClass, Slot } from "../../model/project-class.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import {
  beanSettings,
  hasAny,
  isOwn,
  mayReadXml,
  shown,
  unusedAnnotation,
  writtenAmong,
} from "./written.js";

export function warnOfUnreadMemberAnnotations(planning: Planning): void {
  const { model, problems } = planning;
  for (const subject of model.classes) {
    if (subject.usage.annotations.size === 0 || !isOwn(subject)) continue;
    for (const finding of unreadOnFields(model, subject)) problems.warning(finding);
    for (const method of subject.methods) {
      const findings = unreadOnMethod(subject, method);
      if (findings.length > 0 && !mayReadXml(planning))
        findings.forEach((each) => problems.warning(each));
    }
  }
}

function unreadOnMethod(subject: ProjectClass, method: Method): Finding[] {
  const { name, annotations, parameters } = method;
  if (annotations.length === 0 && parameters.every((each) => each.annotations.length === 0))
    return [];
  const unread = (written: readonly Annotation[], why: string, advice: string): Finding[] =>
    written.map((each) =>
      unusedAnnotation(subject, each.at, `${shown(each)} has no effect: ${name}() ${why}`, advice),
    );
  const misplaced = misplacedThroughOwn(subject, method, "method");
  if (hasAny(method, "Bean")) {
    const values = writtenAmong(annotations, ["Value"]);
    return [...misplaced, ...unread(values, "is a bean method", "Put it on the parameter.")];
  }
  const isInjected = hasAny(method, "Autowired", "Value");
  const settings = [...beanSettings, "DefinesScope", "ConfigurationProperties"] as const;
  const forPoints = [
    ...writtenAmong(annotations, ["Qualifier"]),
    ...parameters.flatMap((each) =>
      writtenAmong(each.annotations, ["Autowired", "Qualifier", "Value"]),
    ),
  ];
  const rest = isInjected ? parameters.filter(({ isRest }) => isRest) : [];
  return [
    ...misplaced,
    ...unread(
      writtenAmong(annotations, settings),
      "has no @Bean",
      hasAny(method, "EventListener", "PostConstruct", "PreDestroy", "Autowired", "Value")
        ? "Remove it, or put it on the class, where it applies to the whole bean."
        : "Add @Bean, if the method is to make a bean.",
    ),
    ...unread(
      isInjected ? [] : forPoints,
      "has neither @Autowired nor @Bean",
      "Add one of them to the method.",
    ),
    ...rest.map(({ name: parameter, at }) =>
      unusedAnnotation(
        subject,
        at,
        `nothing is injected into the rest parameter ${parameter} of ${name}()`,
        "Declare it as an array, without the dots.",
      ),
    ),
  ];
}

const unreadOnFields = perClass((model, subject): Finding[] =>
  subject.fields.flatMap((field) => [
    ...misplacedThroughOwn(subject, field, "field"),
    ...unreadOnField(model, subject, field),
  ]),
);

function unreadOnField(model: Model, subject: ProjectClass, field: Slot): Finding[] {
  const { name, annotations } = field;
  const qualifiers = writtenAmong(annotations, ["Qualifier"]);
  const unread = (written: readonly Annotation[], why: string, advice: string): Finding[] =>
    written.map(({ at }) =>
      unusedAnnotation(subject, at, `@Qualifier has no effect: ${why}`, advice),
    );
  if (hasAny(field, "Value"))
    return unread(qualifiers, `${name} takes a value, and no bean`, "Remove it.");
  if (hasAny(field, "Autowired"))
    return unread(qualifiers.slice(1), `only the first on ${name} is read`, "Keep one.");
  const advice = "Add @Autowired to the field.";
  if (qualifiers.length > 0) return unread(qualifiers, `${name} is not injected`, advice);

  const wrapper = wrapperOf(model, subject, field);
  if (!wrapper) return [];
  const message = `${wrapper}<…> has no effect: ${name} is not injected`;
  return [unusedAnnotation(subject, field.typeAt ?? field.at, message, advice)];
}

/** A field that the class sets itself, as from a parameter, may share that parameter's type. */
function wrapperOf(model: Model, subject: ProjectClass, field: Slot): string | undefined {
  const { type, name } = field;
  const wrapper = type?.kind === "reference" ? type.path.at(-1) : undefined;
  if (wrapper !== "Value" && wrapper !== "Qualifier") return undefined;
  const isSet =
    subject.constructorParameters?.some((each) => each.name === name) ||
    subject.facts.assignedFields?.includes(name);
  const resolved = model.types.resolve(type, subject.scope);
  const isOurs = resolved.kind === "named" && resolved.id === builtInId(wrapper);
  return isOurs && !isSet ? wrapper : undefined;
}

/** An annotation of the user's, none of whose meta-annotations can stand here. */
function misplacedThroughOwn(
  subject: ProjectClass,
  { annotations, isStatic }: Slot | Method,
  target: Target,
): Finding[] {
  return annotations
    .filter(({ type }) => type.origin === "defined")
    .flatMap((own) => {
      const carried = allCarried([own])
        .map(({ annotation }) => annotation)
        .filter(({ type }) => type.origin === "built-in");
      const isRead = (each: Annotation): boolean =>
        annotationSpecOf(each.type.id)?.on.includes(target) === true &&
        !(isStatic && writtenAmong([each], ["Autowired", "Value"]).length > 0);
      if (!carried[0] || carried.some(isRead)) return [];
      const message = `${shown(carried[0])}, which ${shown(own)} carries, has no effect on a ${isStatic ? "static " : ""}${target}`;
      return unusedAnnotation(subject, own.at, message, "Remove it here.");
    });
}
