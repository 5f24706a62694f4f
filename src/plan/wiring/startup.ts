import { type BuiltIn, builtInId } from "../../model/built-ins.js";
import { fits, type NamedType } from "../../model/type.js";
import { mayCarry } from "../../model/usage.js";
import { beanTypeOf } from "../bean-type.js";
import { byOrder, type Definition, type Listener, type Startup } from "../blueprint.js";
import type { Draft } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { interfaceListener, methodListeners } from "./callbacks.js";
import { DryRun } from "./dry-run.js";
import { describeNeed, type Need, type Needs } from "./needs.js";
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

  let isStarting = true;
  const run = new DryRun(needs, (cycle) =>
    isStarting ? problems.error(cycleFinding(cycle)) : problems.warning(cycleFinding(cycle)),
  );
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
  reportScopeMismatches(problems, needs, { made, asked });
  isStarting = false;
  for (const { name } of definitions) run.make(name);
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

function cycleFinding(cycle: readonly Need[]): Finding {
  const [first] = cycle;
  if (!first) throw new Error("a cycle has at least one step");
  const names = [...cycle.map(({ from }) => from.name), first.from.name];
  return {
    code: "cycle",
    message: `${first.from.name} needs itself before it can exist: ${names.join(" → ")}`,
    at: first.point?.at ?? first.from.at,
    notes: cycle.map((need) => ({
      reason: describeNeed(need),
      at: need.point?.at ?? need.from.at,
    })),
    advice: adviceOn(cycle),
    link: { kind: "bean", name: first.from.name },
  };
}

function adviceOn(cycle: readonly Need[]): string {
  if (cycle.at(-1)?.how === "depends-on")
    return "A bean cannot be declared to depend on one that needs it. Remove that declaration.";
  return cycle.every(({ how }) => how === "member")
    ? "A cycle through fields resolves only among singletons. Inject a Provider<T> at one step."
    : "Inject a Provider<T> at one step, or make every step an @Autowired field of a singleton.";
}
