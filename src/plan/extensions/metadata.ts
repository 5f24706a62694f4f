// What the user's extension points are told about a class or a bean method.
import type { AnnotatedMetadata, ClassMetadata, MethodMetadata } from "../../annotations/index.js";
import { isAnnotation } from "../../model/annotation-identity.js";
import { allCarried, type Annotation } from "../../model/annotation.js";
import { toPlainObject } from "../../model/constant-operations.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { MethodSource } from "../draft.js";
import type { Planning } from "../planning.js";

export function classMetadata(planning: Planning, subject: ProjectClass): ClassMetadata {
  const parents = planning.model.types.parentsOf(subject.type);
  const superclass =
    subject.facts.superclass && parents.find(({ relation }) => relation === "extends");
  return {
    ...annotatedMetadata(planning, subject.annotations),
    className: subject.name,
    simpleName: subject.simpleName,
    packageName: subject.packageName,
    file: subject.at.file,
    isAbstract: subject.facts.isAbstract,
    superClassName: superclass?.type.name,
    interfaceNames: parents.filter((each) => each !== superclass).map(({ type }) => type.name),
  };
}

export function methodMetadata(planning: Planning, source: MethodSource): MethodMetadata {
  return {
    ...annotatedMetadata(planning, source.method.annotations),
    methodName: source.method.name,
    declaringClassName: source.declaredIn.owner.name,
  };
}

function annotatedMetadata(
  { extensions }: Planning,
  annotations: readonly Annotation[],
): AnnotatedMetadata {
  const find = (given: unknown): Annotation | undefined =>
    allCarried(annotations).find(({ annotation }) =>
      isAnnotation(given, annotation.type, extensions.code),
    )?.annotation;
  return {
    annotations: annotations.map(({ type, attributes }) => ({
      name: type.name,
      attributes: toPlainObject(attributes),
    })),
    isAnnotated: (given) => find(given) !== undefined,
    getAnnotationAttributes(given) {
      const found = find(given);
      return found && toPlainObject(found.attributes);
    },
  };
}
