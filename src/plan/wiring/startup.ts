import { type BuiltIn, builtInId } from "../../model/built-ins.js";
import { fits, type NamedType } from "../../model/type.js";
import { mayCarry } from "../../model/usage.js";
import { beanTypeOf } from "../bean-type.js";
import { byOrder, type Definition, type Listener, type Startup } from "../blueprint.js";
import type { Draft } from "../draft.js";
import type { Planning } from "../planning.js";
import { interfaceListener, methodListeners } from "./callbacks.js";
import { reportCycles } from "./cycles.js";
import { DryRun } from "./dry-run.js";
import type { Needs } from "./needs.js";
import { reportScopeMismatches } from "./scope-mismatch.js";

/** Works out what start-up does, reports cycles and mismatches, and gives the names of the beans that it makes. */
export function planStartup(
  planning: Planning,
  definitions: readonly Definition[],
  needs: Needs,
  factoryPostProcessors: readonly string[],
): { startup: Startup; made: ReadonlySet<string> } {
  const { model, registry, problems } = planning;
  const beans = registry
    .all()
    .map((draft, place) => ({ draft, order: definitions[place]?.order }))
    .filter(({ draft }) => mayTakePart(draft))
    .map(({ draft, order }) => ({
      name: draft.name,
      order,
      type: beanTypeOf(draft, model).actual,
    }));
  const having = (...roles: BuiltIn[]): typeof beans =>
    byOrder(beans.filter(({ type }) => roles.some((role) => model.implemented(type, role))));
  const postProcessors = having("BeanPostProcessor").map(({ name }) => name);
  const singletons = definitions
    .filter(({ scope, lazy }) => scope === "singleton" && !lazy)
    .map(({ name }) => name);
  const runners = byOrder([...having("ApplicationRunner"), ...having("CommandLineRunner")]).map(
    ({ name, type }) => ({
      bean: name,
      takes: model.implemented(type, "ApplicationRunner")
        ? ("parsed" as const)
        : ("strings" as const),
    }),
  );

  const run = new DryRun(needs);
  const asked = new Map<string, string>();
  const ask = (name: string, role: string): void => {
    asked.set(name, role);
    run.make(name);
  };
  for (const name of [...factoryPostProcessors, ...postProcessors])
    ask(name, "as a post-processor");
  for (const name of singletons) run.make(name);

  // Without an order, Spring calls listener beans as they were made, and then listener methods.
  const listening = beans.filter(({ type }) => model.implemented(type, "ApplicationListener"));
  const places = new Map(
    [...(listening.length > 1 ? run.made : [])].map((name, place) => [name, place]),
  );
  const asMade = listening.toSorted(
    (a, b) => (places.get(a.name) ?? places.size) - (places.get(b.name) ?? places.size),
  );
  const listeners = byOrder([
    ...asMade.flatMap(({ name, type, order }) =>
      interfaceListener(model, name, type).map((each) => ({ ...each, order })),
    ),
    ...beans.flatMap(({ name, type }) => methodListeners(model, name, type)),
  ]);
  const hearing = (event: BuiltIn): Listener[] => {
    const type: NamedType = { kind: "named", id: builtInId(event), name: event, args: [] };
    return listeners.filter((listener) => fits(model.hierarchy.supertypesOf(type), listener.event));
  };
  for (const { bean, method } of [
    ...hearing("ContextRefreshedEvent"),
    ...runners.map(({ bean }) => ({ bean, method: "run" })),
    ...hearing("ApplicationReadyEvent"),
  ]) {
    ask(bean, `to call ${method}()`);
    for (const name of lookedUpBy(planning, bean, method))
      if (!needs.find(name)?.proxy) ask(name, `in ${bean}.${method}()`);
  }

  const made = new Set(run.made);
  const unmetAtStartUp = new Set(run.unmet);
  for (const { name } of definitions) run.make(name);
  reportCycles(problems, run, unmetAtStartUp);
  reportScopeMismatches(problems, needs, { made, asked });
  return {
    startup: { factoryPostProcessors, postProcessors, singletons, listeners, runners },
    made,
  };
}

/** False for the many beans that are plainly no post-processor, runner or listener. */
function mayTakePart({ source }: Draft): boolean {
  return (
    source.kind === "method" ||
    source.of.usage.types.size > 0 ||
    mayCarry(source.of, "EventListener")
  );
}

/** The beans that a method of the bean plainly asks the context for. */
function lookedUpBy({ model, registry }: Planning, bean: string, method: string): string[] {
  const draft = registry.get(bean);
  const ancestors = draft ? model.ancestorsOf(beanTypeOf(draft, model).actual) : [];
  const called = ancestors
    .flatMap(({ owner }) => owner.methods)
    .find(({ name, isStatic }) => name === method && !isStatic);
  return (called?.lookUps ?? []).map((name) => registry.canonical(name.replace(/^&/, "")));
}
