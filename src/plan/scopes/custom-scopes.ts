// The scopes that the project's own beans define.
import { findAnnotation, textsOf } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { showType } from "../../model/type.js";
import { mayCarry } from "../../model/usage.js";
import { beanTypeOf } from "../bean-type.js";
import { type Draft, type Named, titleOf } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import type { CustomScopeDefinition } from "./blueprint.js";

export const builtInScopes = ["singleton", "prototype", "request", "session"];

export function scopeDefinedBy({ annotations }: Pick<Draft, "annotations">): Named | undefined {
  return textsOf(findAnnotation(annotations, "DefinesScope"))[0];
}

export function findCustomScopes({ registry, model, problems }: Planning): CustomScopeDefinition[] {
  const definers = new Map<string, Draft>();
  for (const draft of registry.all()) {
    if (
      draft.source.kind === "class" &&
      !mayCarry(draft.source.product ?? draft.source.of, "DefinesScope")
    )
      continue;
    const made = draft.source.kind === "method" && model.classOf(beanTypeOf(draft, model).actual);
    const named = scopeDefinedBy(draft) ?? (made ? scopeDefinedBy(made) : undefined);
    if (!named) continue;
    const { text, at } = named;
    const fault = faultOf(model, draft, text, definers.get(text));
    if (fault) {
      problems.error({
        ...fault,
        code: "invalid-scope",
        message: `${titleOf(draft)} cannot define the scope "${text}": ${fault.message}`,
        at,
        link: { kind: "bean", name: draft.name },
      });
    }
    // A faulty one still makes its scope known, so that each bean of it is not a further error.
    if (!definers.has(text) && !builtInScopes.includes(text)) definers.set(text, draft);
  }
  return [...definers].map(([name, { name: bean }]) => ({ name, bean }));
}

function faultOf(
  model: Model,
  draft: Draft,
  scope: string,
  rival: Draft | undefined,
): Pick<Finding, "message" | "notes" | "advice"> | undefined {
  const { actual } = beanTypeOf(draft, model);
  if (builtInScopes.includes(scope))
    return { message: "that one is built in", advice: "Choose another name." };
  if (rival) {
    return {
      message: `${rival.name} defines it already`,
      notes: [{ reason: `${rival.name} is ${titleOf(rival)}`, at: rival.at }],
      advice: "Rename one of the scopes, or keep only one of the beans.",
    };
  }
  if (draft.scope !== "singleton")
    return { message: `its own scope is "${draft.scope}"`, advice: "Make it a singleton." };
  if (model.implemented(actual, "CustomScope")) return undefined;
  return {
    message: `${showType(actual)} is not a CustomScope`,
    advice: "Declare that it implements CustomScope, and give it a currentKey() method.",
  };
}
