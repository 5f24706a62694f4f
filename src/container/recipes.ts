// Most prototypes are a constructor and some beans that exist. Nothing there can be awaited, so their
// steps are worked out once and run as plain calls. All others go the general way, through `create`.
import { peekExport } from "../model/project-code.js";
import { type Definition, injectionPointsOf, type Point } from "../plan/blueprint.js";
import { Creation } from "./creation.js";
import { failureOf } from "./errors.js";
import { dependOnPoints } from "./injection.js";
import type { Runtime } from "./runtime.js";

/** One recipe calls another, so a longer chain is left to the driver, which keeps its own stack. */
const deepest = 32;

export interface Recipe {
  readonly definition: Definition;
  readonly of: new (...args: unknown[]) => object;
  readonly parameters: readonly Ingredient[];
  /** The arguments, if they are the same each time. */
  readonly args: readonly unknown[] | undefined;
  readonly fields: readonly (Ingredient & { readonly name: string; readonly setting: string })[];
  readonly depth: number;
}

/** A value that is there, or a prototype to make. */
interface Ingredient {
  readonly step: string;
  readonly value?: unknown;
  readonly recipe?: Recipe;
}

export class Recipes {
  private readonly known = new Map<Definition, Recipe>();

  constructor(private readonly runtime: () => Runtime) {}

  /** Gives nothing while a singleton that the bean needs is not made yet. */
  for(definition: Definition, room = deepest): Recipe | undefined {
    const known = this.known.get(definition);
    if (known) return known.depth <= room ? known : undefined;
    const recipe = room > 0 && isPlain(definition) ? this.prepare(definition, room) : undefined;
    if (recipe) this.known.set(definition, recipe);
    return recipe;
  }

  private prepare(definition: Definition, room: number): Recipe | undefined {
    const runtime = this.runtime();
    const { maker, members, name } = definition;
    const of = maker.kind === "constructor" && peekExport(runtime.code, maker.of);
    if (typeof of !== "function" || runtime.blueprint.startup.postProcessors.length > 0)
      return undefined;
    const points = injectionPointsOf(definition);
    const all: Ingredient[] = [];
    for (const point of points) {
      const ingredient = this.ingredientFor(point, room - 1);
      if (!ingredient) return undefined;
      all.push(ingredient);
    }
    dependOnPoints(runtime, points, name);
    const parameters = all.slice(0, definition.parameters.length);
    return {
      definition,
      of: of as Recipe["of"],
      parameters,
      args: parameters.some(({ recipe }) => recipe) ? undefined : parameters.map((p) => p.value),
      fields: members.flatMap(({ name }, index) => {
        const ingredient = all[parameters.length + index];
        return ingredient ? { ...ingredient, name, setting: `when ${name} was set` } : [];
      }),
      depth: 1 + Math.max(0, ...all.map(({ recipe }) => recipe?.depth ?? 0)),
    };
  }

  private ingredientFor({ name, injection }: Point, room: number): Ingredient | undefined {
    const { definitions, singletons } = this.runtime();
    const step = `at ${name}`;
    if (injection.kind === "value" && typeof injection.value !== "object")
      return { step, value: injection.value };
    const bean = definitions.givenAsItIs(injection);
    if (!bean) return undefined;
    if (singletons.instances.has(bean.name))
      return { step, value: singletons.instances.get(bean.name) };
    const recipe = this.for(bean, room);
    return recipe && { step, recipe };
  }
}

function isPlain(definition: Definition): boolean {
  const { callbacks, parameters, members } = definition;
  const lists = [definition.dependsOn, definition.calls, definition.proxiedMethods];
  return (
    definition.scope === "prototype" &&
    !(definition.product || definition.proxy || definition.isAsync || definition.initMethod) &&
    [...lists, callbacks.aware, callbacks.init].every(({ length }) => length === 0) &&
    parameters.every(({ order, isSpread }) => order === undefined && !isSpread) &&
    members.every(({ kind, points }) => kind === "field" && points.length === 1)
  );
}

/** Only while the application is running, since a recipe holds on to singletons. */
export function follow(runtime: Runtime, recipe: Recipe, asker: Creation | undefined): unknown {
  const { definition } = recipe;
  const { tracker } = runtime;
  asker?.refuseCycle(definition);
  const creation = new Creation(definition, asker, undefined, undefined);
  const outer = tracker.running;
  try {
    const args = recipe.args ?? recipe.parameters.map((each) => take(runtime, each, creation));
    const began = runtime.isQuiet ? 0 : performance.now();
    tracker.enter(creation, "in its constructor");
    const instance = new recipe.of(...args);
    tracker.running = outer;
    if (!runtime.isQuiet)
      runtime.emit({ type: "created", bean: definition.name, took: performance.now() - began });
    for (const field of recipe.fields) {
      const value = take(runtime, field, creation);
      tracker.enter(creation, field.setting);
      Object.assign(instance, { [field.name]: value });
    }
    return instance;
  } catch (error) {
    throw failureOf(creation, error);
  } finally {
    tracker.running = outer;
    creation.finish();
  }
}

function take(runtime: Runtime, { step, value, recipe }: Ingredient, asker: Creation): unknown {
  asker.step = step;
  return recipe ? follow(runtime, recipe, asker) : value;
}
