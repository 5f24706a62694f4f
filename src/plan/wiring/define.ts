import { allCarried } from "../../model/annotation.js";
import { isGlobal, showType, type Type } from "../../model/type.js";
import { type BeanType, beanTypeOf, orderOfBean } from "../bean-type.js";
import type { Definition, Maker } from "../blueprint.js";
import { scannedProductOf, titleOf } from "../draft.js";
import { didYouMean } from "../near-spellings.js";
import { typedOf } from "./bean-index.js";
import { proxiedMethodsOf, wireCalls } from "./bean-method-calls.js";
import { callbacksOf, hasAsyncMethod } from "./callbacks.js";
import { injectNamed } from "./given.js";
import { wireMembers } from "./members.js";
import { wireParameters } from "./parameters.js";
import { wireScope } from "./scope.js";
import type { BeanWiring } from "./wiring.js";

/** Everything that the container needs to make one bean. */
export function define(wiring: BeanWiring): Definition {
  const { draft, model, index } = wiring;
  const { name, at, origin, lazy, primary, qualifiers, isCandidate, source } = draft;
  const { initMethod, destroyMethod, infersClose } = draft;
  const beanType = beanTypeOf(draft, model);
  const { actual, isAsync } = beanType;
  check(wiring, beanType);

  const typed = typedOf(model, draft);
  const subject = model.classOf(actual);
  const annotations = allCarried([...draft.annotations, ...(subject?.annotations ?? [])]);
  const dependsOn = draft.dependsOn.map((each) => ({
    name: "depends on",
    at: each.at,
    wanted: each.text,
    ...injectNamed(wiring, each, "depends on"),
  }));
  const parameters = wireParameters(wiring);
  const members = wireMembers(wiring, actual);
  const callbacks = callbacksOf(model, actual);
  const called = [
    ...members.map((member) => member.name),
    ...callbacks.aware,
    ...callbacks.init,
    initMethod,
    "getObject",
    "postProcessBeforeInitialization",
    "postProcessAfterInitialization",
  ];
  return {
    name,
    aliases: index.aliasesOf(draft),
    at,
    origin,
    classId: (scannedProductOf(draft) ?? subject)?.id,
    ...typed,
    ...wireScope(wiring, typed.product?.type ?? actual),
    ...{ lazy, primary, order: orderOfBean(draft, model), qualifiers, isCandidate },
    annotationIds: [...new Set(annotations.map(({ annotation }) => annotation.type.id))],
    maker: makerOf(wiring),
    ...{ dependsOn, parameters, calls: wireCalls(wiring), members },
    ...{ callbacks, initMethod, destroyMethod, infersClose },
    proxiedMethods: source.kind === "class" ? proxiedMethodsOf(model, source.of) : [],
    isAsync: isAsync || hasAsyncMethod(model, actual, called),
  };
}

function makerOf(wiring: BeanWiring): Maker {
  const { source } = wiring.draft;
  if (source.kind === "method" && source.bean !== undefined) {
    const bean = wiring.registry.canonical(source.bean);
    checkOwner(wiring, bean, source.method.name);
    return { kind: "method", bean, method: source.method.name };
  }
  const of = source.of.exportRef;
  if (!of) throw new Error(`${source.of.name} was registered, though it is not exported`);
  if (source.kind === "class") return { kind: "constructor", of };
  return source.givenAs
    ? { kind: "given", of }
    : { kind: "static-method", of, method: source.method.name };
}

/** The bean that a method is called on may have been replaced or removed since. */
function checkOwner(wiring: BeanWiring, bean: string, method: string): void {
  const owner = wiring.registry.get(bean);
  if (owner)
    checkMethod(
      wiring,
      beanTypeOf(owner, wiring.model).actual,
      method,
      `${titleOf(wiring.draft)}, now that ${bean} is ${titleOf(owner)}`,
    );
  else injectNamed(wiring, { text: bean, at: wiring.draft.at }, "is a method of");
}

function check(wiring: BeanWiring, { declared, actual, unknown }: BeanType): void {
  const { draft } = wiring;
  if (draft.source.kind === "method" && (declared.kind === "any" || isGlobal(declared, "void"))) {
    wiring.problems.error({
      code: "untyped-bean-method",
      message: `${titleOf(draft)} does not say what it returns, so its bean has no type`,
      at: draft.at,
      notes: unknown === undefined ? [] : [{ reason: `Its type is not plain to see: ${unknown}` }],
      advice: `Declare its return type${draft.source.method.isAsync ? ", inside Promise<…>" : ""}.`,
      link: { kind: "bean", name: draft.name },
    });
  }
  checkMethod(wiring, actual, draft.initMethod, `the init method of ${draft.name}`);
  checkMethod(wiring, actual, draft.destroyMethod, `the destroy method of ${draft.name}`);
}

function checkMethod(
  wiring: BeanWiring,
  type: Type,
  method: string | undefined,
  purpose: string,
): void {
  const { model, draft } = wiring;
  if (!method || !model.knowsAllMembersOf(type)) return;
  const names = model
    .ancestorsOf(type)
    .flatMap(({ owner }) => [...owner.methods, ...owner.fields].map(({ name }) => name));
  if (names.includes(method)) return;
  const message = `${showType(type)} has no method ${method}() for ${purpose}`;
  wiring.report({
    code: "unknown-member",
    message,
    at: draft.at,
    advice: didYouMean(method, names),
  });
}
