import { findAnnotation } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import type { Method, ProjectClass } from "../../model/project-class.js";
import type { Type } from "../../model/type.js";
import { type BeanType, beanTypeOf } from "../bean-type.js";

export interface MethodOfClass extends BeanType {
  readonly of: ProjectClass;
  readonly method: Method;
}

/** The methods of configurations that return the type, and lack `@Bean`. */
export function forgottenBeanMethods(model: Model, wanted: Type): MethodOfClass[] {
  const isBeanMethod = ({ annotations }: Method): boolean =>
    findAnnotation(annotations, "Bean") !== undefined;
  const isConfiguration = ({ annotations, methods }: ProjectClass): boolean =>
    findAnnotation(annotations, "Configuration") !== undefined || methods.some(isBeanMethod);
  if (wanted.kind === "any") return [];
  return model.classes.filter(isConfiguration).flatMap((of) => {
    const ancestors = model.ancestorsOf(of.type);
    const [declaredIn] = ancestors;
    const beanMethods = ancestors.flatMap(({ owner }) => owner.methods.filter(isBeanMethod));
    if (!declaredIn || of.module.library) return [];
    return of.methods
      .filter((method) => !beanMethods.some(({ name }) => name === method.name))
      .map((method) => {
        const source = { kind: "method", method, declaredIn, of } as const;
        return { of, method, ...beanTypeOf({ source }, model) };
      })
      .filter(({ declared }) => isObject(declared))
      .filter(({ declared }) =>
        model.packages.fits(model.hierarchy.supertypesOf(declared), wanted, true),
      );
  });
}

/** A method that returns a string or a number is seldom meant to make a bean. */
function isObject(type: Type): boolean {
  return type.kind === "named" && !/^#[a-z]/.test(type.id);
}
