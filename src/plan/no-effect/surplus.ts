// Arguments that no annotation reads, annotations that another hides, and decorators that never run.
import { allCarried, type Annotation, is, textOf } from "../../model/annotation.js";
import { annotationSpecOf, type BuiltIn } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import { remembered } from "../../model/remembered.js";
import { simpleNameOf } from "../../model/type.js";
import { moduleOf } from "../../source/modules/module.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { hasAny, isOwn, shown, unusedAnnotation, writtenAmong } from "./written.js";

/** Of each group, only the first on an element is read. */
const readOnce: readonly (readonly BuiltIn[])[] = [
  ["Scope", "RequestScope", "SessionScope"],
  ...(["Bean", "Value", "Lazy", "Order", "DependsOn"] as const).map((name) => [name]),
  ...(["DefinesScope", "ConfigurationProperties", "AutoConfigureOrder"] as const).map((name) => [
    name,
  ]),
];

export function warnOfSurplus({ model, problems }: Planning): void {
  for (const subject of model.classes.filter(isOwn)) {
    // It may stand in the definition of a library's annotation.
    for (const finding of surplusIn(subject))
      if (!moduleOf(model.modules, finding.at.file).library) problems.warning(finding);
  }
}

const surplusIn = remembered((subject: ProjectClass): Finding[] => {
  const findings: Finding[] = [];
  const check = ({ annotations }: { readonly annotations: readonly Annotation[] }): void => {
    for (const each of annotations) {
      const all = each.type.origin === "defined" ? allCarried([each]) : undefined;
      if (!all) findings.push(...unreadArguments(subject, each));
      for (const { annotation } of all ?? [])
        findings.push(
          ...unreadArguments(subject, annotation),
          ...unrunDecorators(subject, annotation),
        );
    }
    if (annotations.length > 1) findings.push(...repeats(subject, annotations));
  };
  check(subject);
  subject.constructorParameters?.forEach(check);
  subject.fields.forEach(check);
  for (const method of subject.methods) {
    check(method);
    method.parameters.forEach(check);
  }
  return findings;
});

function unreadArguments(subject: ProjectClass, annotation: Annotation): Finding[] {
  const { surplusAt, attributes, type } = annotation;
  if (surplusAt) {
    const spec = annotationSpecOf(type.id);
    const takesList = /s$/.test(spec?.attributes[spec.shorthand ?? ""] ?? "");
    const message = `${shown(annotation)} reads only its first argument`;
    const advice = takesList
      ? `Put them in one array: ${shown(annotation)}([a, b]).`
      : "Remove the others.";
    return [unusedAnnotation(subject, surplusAt, message, advice)];
  }
  const scopeName = attributes.get("scopeName");
  const value = scopeName && is(annotation, "Scope") && textOf(annotation);
  if (!value || value === textOf(annotation, "scopeName")) return [];
  const message = `scopeName has no effect, since value sets the scope to "${value}"`;
  return [unusedAnnotation(subject, scopeName.at, message, "Keep one of the two.")];
}

function unrunDecorators(subject: ProjectClass, defined: Annotation): Finding[] {
  return defined.type.meta
    .filter(({ type }) => type.origin === "foreign")
    .map(({ type, at }) =>
      unusedAnnotation(
        subject,
        at,
        `${shown(defined)} never runs ${simpleNameOf(type)}: defineAnnotation carries annotations, and applies no decorator`,
        `Write @${simpleNameOf(type)} itself wherever ${shown(defined)} stands.`,
      ),
    );
}

function repeats(subject: ProjectClass, annotations: readonly Annotation[]): Finding[] {
  const hidden = readOnce.flatMap((names) => {
    const [first, ...later] = writtenAmong(annotations, names);
    return first ? later.map((each) => ({ first, each })) : [];
  });
  const [named, ...renamed] = annotations.filter(
    (each) => hasAny({ annotations: [each] }, "Component") && nameIn(each),
  );
  return [
    ...hidden.map(({ first, each }) =>
      unusedAnnotation(
        subject,
        each.at,
        `this ${shown(each)} has no effect, since only the ${shown(first)} before it is read`,
        is(each, "DependsOn") ? "Put all the names in one array." : "Keep one of the two.",
      ),
    ),
    ...renamed
      .filter((each) => named && nameIn(each) !== nameIn(named))
      .map((each) =>
        unusedAnnotation(
          subject,
          each.at,
          `the name "${nameIn(each)}" has no effect, since an earlier annotation names the bean`,
          "Keep one of the names.",
        ),
      ),
  ];
}

function nameIn(stereotype: Annotation): string | undefined {
  return textOf(stereotype) ?? textOf(stereotype, "name");
}
