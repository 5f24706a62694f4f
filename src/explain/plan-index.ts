import { addTo } from "../model/multimap.js";
import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { ClassOutcome, Decision, Plan } from "../plan/plan.js";

export interface PlanIndex {
  readonly classes: ReadonlyMap<string, ClassOutcome>;
  /** By name and by alias. Inner beans are there too. */
  readonly beans: ReadonlyMap<string, Definition>;
  readonly beanDecisions: ReadonlyMap<string, readonly Decision[]>;
  /** By bean name: the classes that would fit one of its points, but are no beans. */
  readonly outsiders: ReadonlyMap<
    string,
    readonly { readonly point: string; readonly subject: ClassOutcome }[]
  >;
  /** By bean name: who needs it, and where. */
  readonly dependants: ReadonlyMap<
    string,
    readonly { readonly bean: string; readonly point: Point }[]
  >;
}

const indexes = new WeakMap<Plan, PlanIndex>();

/** Look-ups into a plan, built once for each. */
export function indexOf(plan: Plan): PlanIndex {
  let index = indexes.get(plan);
  if (index) return index;
  const definitions = [...plan.definitions, ...plan.innerDefinitions];
  const dependants = new Map<string, { bean: string; point: Point }[]>();
  for (const definition of definitions) {
    for (const point of allPointsOf(definition)) {
      for (const name of beansGivenBy(point.injection))
        addTo(dependants, name, { bean: definition.name, point });
    }
  }
  const outsiders = new Map<string, { point: string; subject: ClassOutcome }[]>();
  for (const subject of plan.classes) {
    for (const { bean, point } of subject.wouldFit) addTo(outsiders, bean, { point, subject });
  }
  index = {
    outsiders,
    classes: new Map(plan.classes.map((each) => [each.id, each])),
    beans: new Map(
      definitions.flatMap((each) => [each.name, ...each.aliases].map((name) => [name, each])),
    ),
    beanDecisions: new Map(plan.beanDecisions.map(({ name, decisions }) => [name, decisions])),
    dependants,
  };
  indexes.set(plan, index);
  return index;
}
