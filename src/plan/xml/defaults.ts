import type { Model } from "../../model/model.js";
import { beanTypeOf } from "../bean-type.js";
import type { Draft } from "../draft.js";
import { type Element, flagOf } from "./element.js";

/** What a `<beans>` sets for the beans inside it, but not for those of the files that it imports. */
export interface Defaults {
  readonly lazy?: boolean;
  readonly "init-method"?: string;
  readonly "destroy-method"?: string;
}

export type Callback = "init-method" | "destroy-method";

export function defaultsOf(beans: Element, outer: Defaults): Defaults {
  return {
    lazy: flagOf(beans, "default-lazy-init") ?? outer.lazy,
    "init-method": beans.attributes.get("default-init-method")?.text.trim() ?? outer["init-method"],
    "destroy-method":
      beans.attributes.get("default-destroy-method")?.text.trim() ?? outer["destroy-method"],
  };
}

export function setCallback(draft: Draft, callback: Callback, method: string): void {
  if (callback === "init-method") draft.initMethod = method || undefined;
  else if (method === "(inferred)") draft.infersClose = true;
  else draft.destroyMethod = method;
}

/** A default applies only to a bean that has the method. */
export function setDefaultCallback(
  model: Model,
  draft: Draft,
  callback: Callback,
  method: string | undefined,
): void {
  if (!method) return;
  const hasMethod = model
    .ancestorsOf(beanTypeOf(draft, model).actual)
    .some(({ owner }) => owner.methods.some(({ name, isStatic }) => name === method && !isStatic));
  if (hasMethod || method === "(inferred)") setCallback(draft, callback, method);
}
