import type { BuiltIn } from "../model/built-ins.js";
import type { Derived } from "../model/derivations.js";
import type { Ancestor, Model } from "../model/model.js";
import type { Method } from "../model/project-class.js";
import { remembered } from "../model/remembered.js";
import { combined } from "../model/type-operators.js";
import { anyType, idsIn, isGlobal, type Type } from "../model/type.js";
import { type Inferred, typeOfValues } from "../model/value-types.js";
import type { ValueSyntax } from "../source/type-facts.js";
import { type Draft, type MethodSource, orderOf, scannedProductOf } from "./draft.js";

export interface BeanType {
  /** What injection goes by. */
  readonly declared: Type;
  /** What callbacks go by: more exact where a method plainly returns `new X(...)`. */
  readonly actual: Type;
  readonly isAsync: boolean;
  /** Why the type of a method that declares none could not be worked out. */
  readonly unknown?: string;
}

export function beanTypeOf({ source }: Pick<Draft, "source">, model: Model): BeanType {
  if (source.kind === "class") {
    return { declared: source.of.type, actual: source.of.type, isAsync: false };
  }
  if (source.givenAs) return { declared: source.givenAs, actual: anyType, isAsync: false };
  const { method, declaredIn } = source;
  const { owner, bindings } = declaredIn;
  const result = resultOf(source, model);
  if ("unknown" in result)
    return { declared: anyType, actual: anyType, isAsync: method.isAsync, unknown: result.unknown };
  const written = result.type;
  const isPromise = isGlobal(written, "Promise", "PromiseLike");
  const declared = withoutNothing(isPromise ? firstArgumentOf(written) : written);
  const made = model.types.resolve(method.returnsNew, owner.scope, bindings);
  const isMoreExact = model.classOf(made) && model.classOf(made) !== model.classOf(declared);
  return { declared, actual: isMoreExact ? made : declared, isAsync: isPromise || method.isAsync };
}

const inferredIn = remembered<Ancestor, Map<Method, Derived<Inferred>>>(() => new Map());

function resultOf({ method, declaredIn }: MethodSource, model: Model): Inferred {
  const { returnType, returnsNew, returnedValues, isAsync } = method;
  const context = { scope: declaredIn.owner.scope, bindings: declaredIn.bindings };
  if (!returnedValues)
    return { type: model.types.resolve(returnType ?? returnsNew, context.scope, context.bindings) };
  const values = returnedValues.map((of): ValueSyntax => (isAsync ? { kind: "await", of } : of));
  const known = inferredIn(declaredIn);
  const inferred = model.derivations.recall(known, method, () =>
    typeOfValues(model, values, context),
  );
  if (!returnsNew) return inferred;
  const made = model.types.resolve(returnsNew, context.scope, context.bindings);
  return { type: "type" in inferred ? madeAndAsserted(made, inferred.type, model) : made };
}

/** `new Fake() as Pool` is both. One of them is enough where it includes the other. */
function madeAndAsserted(made: Type, asserted: Type, model: Model): Type {
  if (isGlobal(made, "Promise")) return asserted;
  const wanted = withoutNothing(asserted);
  const isA = (type: Type, other: Type): boolean =>
    model.packages.fits(model.hierarchy.supertypesOf(type), other);
  if (isA(made, wanted) || wanted.kind === "union" || wanted.kind === "literal") return made;
  const isNarrower = isA(wanted, made) || idsIn(wanted).join() === idsIn(made).join();
  return isNarrower ? wanted : combined("intersection", [wanted, made]);
}

/** Whether the bean is known to implement this interface of ours. */
export function hasRole(draft: Pick<Draft, "source">, model: Model, role: BuiltIn): boolean {
  return draft.source.kind === "class"
    ? draft.source.of.usage.types.has(role)
    : model.implemented(beanTypeOf(draft, model).actual, role) !== undefined;
}

/** What it gives, if it is a `FactoryBean`. */
export function productTypeOf(draft: Pick<Draft, "source">, model: Model): Type | undefined {
  if (!hasRole(draft, model, "FactoryBean")) return scannedProductOf(draft)?.type;
  const factory = model.implemented(beanTypeOf(draft, model).actual, "FactoryBean");
  return scannedProductOf(draft)?.type ?? (factory && firstArgumentOf(factory));
}

export function firstArgumentOf(type: Type): Type {
  return (type.kind === "named" && type.args[0]) || anyType;
}

/** The type without `undefined` and `null`. */
export function withoutNothing(type: Type): Type {
  if (type.kind !== "union") return type;
  const members = type.members.filter((member) => !isGlobal(member, "undefined", "null"));
  if (members.length === type.members.length) return type;
  return members.length === 1 && members[0] ? members[0] : { kind: "union", members };
}

/** The `@Order` of the bean method, or else that of the bean's class. */
export function orderOfBean(draft: Draft, model: Model): number | undefined {
  if (draft.order !== undefined) return draft.order;
  const ancestors = model.ancestorsOf(beanTypeOf(draft, model).actual);
  return ancestors
    .map(({ owner }) => orderOf(owner.annotations))
    .find((order) => order !== undefined);
}
