// For a build, which has to include what any properties could come to need.
import { findAnnotation } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type Type, typeKey } from "../../model/type.js";
import { beanTypeOf, withoutNothing } from "../bean-type.js";
import { deepestBinding } from "./bind.js";
import { enabledBy } from "./register.js";
import { shapeOf } from "./shape.js";
import { propertiesAnnotationOf } from "./wire-properties.js";

const mostTypes = 10_000;

/** The properties classes that a class may register, and those that binding its beans may construct. */
export function classesForProperties(model: Model, of: ProjectClass): ProjectClass[] {
  const ancestors = model.ancestorsOf(of.type);
  const isScanning = ancestors.some(({ owner }) =>
    findAnnotation(owner.annotations, "ConfigurationPropertiesScan"),
  );
  const scanned = isScanning
    ? model.classes.filter(
        ({ annotations, module }) =>
          module.role !== "unrelated" && findAnnotation(annotations, "ConfigurationProperties"),
      )
    : [];
  const enabled = ancestors
    .flatMap(({ owner }) => enabledBy(owner))
    .flatMap(({ type }) => model.classOf(type) ?? []);
  const made = ancestors.flatMap((declaredIn) =>
    declaredIn.owner.methods
      .filter(({ annotations }) => findAnnotation(annotations, "Bean"))
      .map((method) => ({
        annotations: method.annotations,
        type: beanTypeOf({ source: { kind: "method", method, declaredIn, of } }, model).actual,
      })),
  );
  const bound = [of, ...made].filter(({ annotations, type }) =>
    propertiesAnnotationOf(model, annotations, type),
  );
  return [
    ...scanned,
    ...enabled,
    ...classesWithin(
      model,
      bound.map(({ type }) => type),
    ),
  ];
}

function classesWithin(model: Model, roots: readonly Type[]): ProjectClass[] {
  const found: ProjectClass[] = [];
  const seen = new Set<string>();
  // A generic type may nest itself without end, and never twice in the same way.
  let level = roots;
  for (
    let depth = 0;
    level.length > 0 && depth <= deepestBinding && seen.size < mostTypes;
    depth++
  ) {
    level = level.flatMap((type) => {
      if (seen.has(typeKey(type))) return [];
      seen.add(typeKey(type));
      const shape = shapeOf(model, withoutNothing(type));
      if (shape.kind === "choice") return shape.members;
      if (shape.kind !== "object") return "element" in shape ? [shape.element] : [];
      if (shape.of) found.push(shape.of);
      return [...shape.parameters, ...shape.fields].flatMap((each) => each.type ?? []);
    });
  }
  return found;
}
