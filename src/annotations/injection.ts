import { type Annotation, annotation, annotationWith, type Decorator } from "./define.js";

/** Injects a field, or calls a method with its parameters injected. Constructors need no mark. */
export const Autowired: Annotation = annotation();

/* eslint-disable @typescript-eslint/no-unused-vars -- The second argument is read from the source. */

/** On an injection point, asks for the bean of this name or qualifier. On a bean, gives it one. */
export const Qualifier: (name: string) => Decorator = annotationWith();
/** The same for a parameter, where a standard decorator cannot stand. */
export type Qualifier<T, _Name extends string> = T;

/** Injects text with `${key:default}` placeholders, converted to the declared type. */
export const Value: (expression: string) => Decorator = annotationWith();
/** The same for a parameter, where a standard decorator cannot stand. */
export type Value<T, _Expression extends string> = T;

/* eslint-enable @typescript-eslint/no-unused-vars */

/** Injected in place of `T`, it defers the look-up. For a prototype, each call makes a new one. */
export interface Provider<T> {
  get(): T;
  getAsync(): Promise<T>;
}
