// Annotations on methods, fields and parameters that are read only beside another, which is not there.
import { allCarried, type Annotation } from "../../model/annotation.js";
import { annotationSpecOf, type Target } from "../../model/built-ins.js";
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
    for (const finding of unreadOnFields(subject)) problems.warning(finding);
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

function unreadOnFields(subject: ProjectClass): Finding[] {
  return subject.fields.flatMap((field) => [
    ...misplacedThroughOwn(subject, field, "field"),
    ...unreadOnField(subject, field),
  ]);
}

function unreadOnField(subject: ProjectClass, field: Slot): Finding[] {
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
  return unread(qualifiers, `${name} is not injected`, advice);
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
