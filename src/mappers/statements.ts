// Reads a mapper's methods while planning. What comes out is plain data, and goes into the plan.
import type { ClassMetadata, MethodMetadata, RegistrarContext } from "beanscope";
import { Delete, Insert, Select, Update } from "./annotations.js";
import { MapperFault } from "./errors.js";
import { type Shape, shapeOf } from "./shapes.js";
import { parseSql } from "./sql.js";

export interface Statement {
  readonly method: string;
  /** `UserMapper.findById()`. */
  readonly title: string;
  /** With `$1`, `$2` and so on, one for each of the bindings. */
  readonly sql: string;
  readonly bindings: readonly Binding[];
  readonly shape: Shape;
}

/** An argument of the method, and the fields that lead from it to the value. */
export interface Binding {
  readonly index: number;
  readonly isRest: boolean;
  readonly fields: readonly string[];
}

/** Reports each method that is faulty, and leaves it out. */
export function statementsOf(type: ClassMetadata, context: RegistrarContext): Statement[] {
  return type.getMethods().flatMap((method) => {
    const title = `${type.simpleName}.${method.methodName}()`;
    const [written, second] = [Select, Insert, Update, Delete].flatMap((kind) =>
      method.getAnnotations(kind).map((each) => ({ ...each, isSelect: kind === Select })),
    );
    let at = second?.at ?? method.at;
    try {
      checkMethod(method, written?.attributes, second !== undefined);
      // SQL that is not a constant has its own error.
      if (typeof written?.attributes.value !== "string") return [];
      at = written.at;
      const { sql, names, hasReturning } = parseSql(written.attributes.value);
      const bindings = names.map((name) => bindingOf(name, method));
      at = method.at;
      const shape = shapeOf(method.returnType, { givesRows: written.isSelect || hasReturning });
      return [{ method: method.methodName, title, sql, bindings, shape }];
    } catch (error) {
      if (!(error instanceof MapperFault)) throw error;
      const { message, advice } = error;
      context.report({ code: "invalid-mapper", message: `${title} ${message}`, at, advice });
      return [];
    }
  });
}

function checkMethod(
  { methodName }: MethodMetadata,
  attributes: Readonly<Record<string, unknown>> | undefined,
  hasSecond: boolean,
): void {
  const hasSql = attributes && "value" in attributes;
  if (!hasSql || (attributes.value !== undefined && typeof attributes.value !== "string")) {
    throw new MapperFault(
      "has no SQL",
      'Give it @Select("…"), @Insert, @Update or @Delete, and the body { return generated(); }. Other code belongs in a service.',
    );
  }
  if (hasSecond) throw new MapperFault("has two statements", "Give each its own method.");
  if (/^[#[]/.test(methodName))
    throw new MapperFault("cannot be replaced by a generated method", "Give it a plain name.");
}

function bindingOf(written: string, { parameters }: MethodMetadata): Binding {
  const [name, ...fields] = written.split(".");
  const index = parameters.findIndex((each) => each.name === name);
  const parameter = parameters[index];
  if (!parameter) {
    const holder = parameters.find(({ fieldNames }) => fieldNames?.includes(name ?? ""));
    const listed = parameters.map((each) => each.name).join(", ");
    const known = listed ? `Its parameters are ${listed}.` : "It has no parameters.";
    const advice = holder ? `Write #{${holder.name}.${written}}.` : known;
    throw new MapperFault(`has no parameter ${name} for #{${written}}`, advice);
  }
  const [field] = fields;
  const { fieldNames, isRest } = parameter;
  if (field !== undefined && fieldNames && !fieldNames.includes(field)) {
    throw new MapperFault(
      `uses #{${written}}, and ${name} has no field ${field}`,
      fieldNames.length > 0 ? `Its fields are ${fieldNames.join(", ")}.` : "It has no fields.",
    );
  }
  return { index, isRest, fields };
}
