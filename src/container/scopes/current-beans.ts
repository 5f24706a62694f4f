// Finds the request, session or key that the running code is in.
import type { Definition } from "../../plan/blueprint.js";
import type { BeanStore } from "../bean-store.js";
import type { Creation } from "../creation.js";
import { InactiveScopeError } from "../errors.js";
import { obtainTarget } from "../obtain.js";
import type { Runtime } from "../runtime.js";
import { nested, type Task } from "../task.js";
import { ScopedBeans } from "./scoped-beans.js";

export const noRequest =
  "no request is under way here. Use it in code that the middleware of WebScopes runs";

/** Where the bean's current instance is kept, or is to be kept. */
export function* currentBeans(
  runtime: Runtime,
  definition: Definition,
  asker: Creation | undefined,
): Task<ScopedBeans> {
  const { name, scope } = definition;
  const { scopes, blueprint, definitions } = runtime;
  const { exchange, destroying } = scopes.frames.getStore() ?? {};
  if (destroying?.scope === scope && !destroying.isOver) return destroying;

  if (scope === "request" || scope === "session") {
    if (!exchange) throw inactive(definition, noRequest);
    if (!exchange.isUsable()) throw inactive(definition, exchange.howItEnded());
    return scope === "request" ? exchange.beans() : exchange.session.beans(name);
  }
  const definer = blueprint.scopes.custom.find((each) => each.name === scope)?.bean;
  if (definer === undefined) throw inactive(definition, "there is no such scope");
  const instance = yield* nested(obtainTarget(runtime, definitions.require(definer), asker));
  runtime.dependants.add(definer, name);
  const beans = scopes.ofCustom(scope, instance);
  if (!beans)
    throw inactive(definition, `it is not active here: ${definer}.currentKey() gives nothing`);
  return beans;
}

export function refuseIfEnding(store: BeanStore, definition: Definition): void {
  if (!(store instanceof ScopedBeans && store.isEnding)) return;
  const { scope } = definition;
  const what = scope === "request" || scope === "session" ? `its ${scope}` : "that scope";
  throw inactive(definition, `${what} has ended`);
}

function inactive({ name, scope }: Definition, cause: string): Error {
  return new InactiveScopeError(`${name} has the scope "${scope}", and ${cause}`);
}
