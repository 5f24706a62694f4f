// Annotations are read from the source text, so at run time they only have to stay out of the way.
import { noteDecorated } from "./decorated.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- One signature has to fit every kind of
   decorator in both decorator modes, and only `any` is accepted as the result of all of them. */

/** Valid as a standard decorator and as an `experimentalDecorators` one. */
export type Decorator = (...target: any[]) => any;

/** A class, abstract or not. */
export type Class<T = unknown> = abstract new (...args: any[]) => T;

/* eslint-enable @typescript-eslint/no-explicit-any */

export type OneOrMany<T> = T | readonly T[];

/** Written `@Service`, `@Service()` or `@Service("name")`. */
export type Annotation<Args extends unknown[] = []> = ((...args: Args) => Decorator) & Decorator;

const leaveUnchanged: Decorator = (...args: unknown[]) => noteDecorated(args);

/**
 * An annotation that may be written with or without brackets. Its argument is never a function.
 * @internal
 */
export function annotation<Args extends unknown[] = []>(): Annotation<Args> {
  return (...args: unknown[]): ReturnType<Decorator> => {
    const isDecorating = args.length > 1 || typeof args[0] === "function";
    return isDecorating ? leaveUnchanged(...args) : leaveUnchanged;
  };
}

/**
 * An annotation whose argument may be a class, and which only a method may carry without brackets.
 * @internal
 */
export function methodAnnotation<Args extends unknown[]>(): Annotation<Args> {
  return (...args: unknown[]): ReturnType<Decorator> =>
    args.length > 1 ? undefined : leaveUnchanged;
}

/**
 * An annotation that always takes an argument, which may be a class.
 * @internal
 */
export function annotationWith<Argument>(): (argument: Argument) => Decorator {
  return () => leaveUnchanged;
}

/**
 * Makes an annotation of your own, which carries the given ones:
 * `export const UseCase = defineAnnotation(Service(), Scope("prototype"))`.
 * With none it is a marker. The type argument describes its attributes, as in
 * `defineAnnotation<{ size: number }>(Import(CacheRegistrar))`.
 */
export const defineAnnotation: <Attributes = never>(
  ...metaAnnotations: Decorator[]
) => Annotation<[Attributes] extends [never] ? [] : [attributes?: Attributes]> = () => annotation();
