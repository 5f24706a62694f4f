// What the user's extension points are told about a class or a method.
import type {
  AnnotatedMetadata,
  AnnotationMetadata,
  ClassMetadata,
  MethodMetadata,
} from "../../annotations/index.js";
import { isAnnotation } from "../../model/annotation-identity.js";
import { allCarried, type Carried, writtenAt } from "../../model/annotation.js";
import { toPlainObject } from "../../model/constant-operations.js";
import type { Method, ProjectClass } from "../../model/project-class.js";
import type { Type } from "../../model/type.js";
import type { TypeSyntax } from "../../source/facts.js";
import type { MethodSource } from "../draft.js";
import type { Planning } from "../planning.js";
import { fieldNamesOf } from "./field-names.js";
import { typeMetadata } from "./type-metadata.js";

export function classMetadata(planning: Planning, subject: ProjectClass): ClassMetadata {
  const parents = planning.model.hierarchy.parentsOf(subject.type);
  const superclass =
    subject.facts.superclass && parents.find(({ relation }) => relation === "extends");
  return {
    ...annotatedMetadata(planning, subject),
    className: subject.name,
    simpleName: subject.simpleName,
    packageName: subject.packageName,
    file: subject.at.file,
    isAbstract: subject.facts.isAbstract,
    superClassName: superclass?.type.name,
    interfaceNames: parents.filter((each) => each !== superclass).map(({ type }) => type.name),
    getMethods: () => methodsOf(planning, subject),
  };
}

export function methodMetadata(
  planning: Planning,
  { method, declaredIn: { owner, bindings } }: Pick<MethodSource, "method" | "declaredIn">,
): MethodMetadata {
  const { model } = planning;
  const resolve = (written: TypeSyntax | undefined): Type =>
    model.types.resolve(written, owner.scope, bindings);
  return {
    ...annotatedMetadata(planning, method),
    methodName: method.name,
    declaringClassName: owner.name,
    parameters: method.parameters.map(({ name, type, isRest }) => ({
      name,
      type: typeMetadata(model, resolve(type)),
      fieldNames: fieldNamesOf(model, resolve(type)),
      isRest,
    })),
    returnType: typeMetadata(model, resolve(method.returnType)),
  };
}

function methodsOf(planning: Planning, subject: ProjectClass): MethodMetadata[] {
  const byName = new Map<string, MethodMetadata>();
  for (const declaredIn of planning.model.ancestorsOf(subject.type)) {
    for (const method of declaredIn.owner.methods) {
      if (!method.isStatic && !byName.has(method.name))
        byName.set(method.name, methodMetadata(planning, { method, declaredIn }));
    }
  }
  return [...byName.values()];
}

const behind = new WeakMap<AnnotationMetadata, Carried>();

/** The annotation that some metadata describes, when the user's code hands that back. */
export function carriedBehind(metadata: AnnotationMetadata): Carried | undefined {
  return behind.get(metadata);
}

function annotationMetadata(carried: Carried): AnnotationMetadata {
  const { type, attributes } = carried.annotation;
  const metadata = {
    name: type.name,
    attributes: toPlainObject(attributes),
    at: { ...writtenAt(carried) },
  };
  behind.set(metadata, carried);
  return metadata;
}

function annotatedMetadata(
  { extensions }: Planning,
  { annotations, at }: ProjectClass | Method,
): AnnotatedMetadata {
  const findAll = (given: unknown): Carried[] =>
    allCarried(annotations).filter(({ annotation }) =>
      isAnnotation(given, annotation.type, extensions.code),
    );
  return {
    annotations: annotations.map((annotation) => annotationMetadata({ annotation, through: [] })),
    at: { ...at },
    isAnnotated: (given) => findAll(given).length > 0,
    getAnnotations: (given) => findAll(given).map(annotationMetadata),
    getAnnotationAttributes: (given) => findAll(given).map(annotationMetadata)[0]?.attributes,
  };
}
