import { type Annotation, type Decorator, defineAnnotation } from "beanscope";

/** Marks a class for `@MapperScan`, which implements each of its methods from its SQL. */
export const Mapper: Annotation = defineAnnotation();

/** The method gives the rows, the one row or the one value that its return type asks for. */
export const Select: (sql: string) => Decorator = defineAnnotation<string>();
/** The method gives the number of rows inserted or, with `returning`, what a `@Select` would. */
export const Insert: (sql: string) => Decorator = defineAnnotation<string>();
/** The method gives the number of rows updated or, with `returning`, what a `@Select` would. */
export const Update: (sql: string) => Decorator = defineAnnotation<string>();
/** The method gives the number of rows deleted or, with `returning`, what a `@Select` would. */
export const Delete: (sql: string) => Decorator = defineAnnotation<string>();

/**
 * The body of a mapper's method, which needs one to carry a decorator: `return generated();`.
 * Pass it the parameters if the compiler or a linter minds unused ones.
 */
export const generated: (...unused: unknown[]) => never = () => {
  throw new Error("this method is generated only in the mapper's bean: have the mapper injected");
};
