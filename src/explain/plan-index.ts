import { addTo } from "../model/multimap.js";
import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { ClassOutcome, Decision, Plan } from "../plan/plan.js";

interface Outsider {
  readonly point: string;
  readonly subject: ClassOutcome;
}

interface Dependant {
  readonly bean: string;
  readonly point: Point;
}

/** Look-ups into a plan. Each is built when it is first used, since most saves need few of them. */
export class PlanIndex {
  private readonly built: { -readonly [Name in keyof PlanIndex]?: PlanIndex[Name] } = {};

  constructor(private readonly plan: Plan) {}

  get classes(): ReadonlyMap<string, ClassOutcome> {
    return (this.built.classes ??= new Map(this.plan.classes.map((each) => [each.id, each])));
  }

  /** By name and by alias. Inner beans are there too. */
  get beans(): ReadonlyMap<string, Definition> {
    return (this.built.beans ??= beansByName(this.plan));
  }

  get beanDecisions(): ReadonlyMap<string, readonly Decision[]> {
    return (this.built.beanDecisions ??= new Map(
      this.plan.beanDecisions.map(({ name, decisions }) => [name, decisions]),
    ));
  }

  /** By bean name: the classes that would fit one of its points, but are no beans. */
  get outsiders(): ReadonlyMap<string, readonly Outsider[]> {
    return (this.built.outsiders ??= outsidersByBean(this.plan));
  }

  /** By bean name: who needs it, and where. */
  get dependants(): ReadonlyMap<string, readonly Dependant[]> {
    return (this.built.dependants ??= dependantsByBean(this.plan));
  }
}

const indexes = new WeakMap<Plan, PlanIndex>();

export function indexOf(plan: Plan): PlanIndex {
  const index = indexes.get(plan) ?? new PlanIndex(plan);
  indexes.set(plan, index);
  return index;
}

function beansByName({ definitions, innerDefinitions }: Plan): Map<string, Definition> {
  const beans = new Map<string, Definition>();
  for (const each of [...definitions, ...innerDefinitions]) {
    beans.set(each.name, each);
    for (const alias of each.aliases) beans.set(alias, each);
  }
  return beans;
}

function outsidersByBean({ classes }: Plan): Map<string, Outsider[]> {
  const outsiders = new Map<string, Outsider[]>();
  for (const subject of classes)
    for (const { bean, point } of subject.wouldFit) addTo(outsiders, bean, { point, subject });
  return outsiders;
}

function dependantsByBean({ definitions, innerDefinitions }: Plan): Map<string, Dependant[]> {
  const dependants = new Map<string, Dependant[]>();
  for (const definition of [...definitions, ...innerDefinitions]) {
    for (const point of allPointsOf(definition)) {
      for (const name of beansGivenBy(point.injection))
        addTo(dependants, name, { bean: definition.name, point });
    }
  }
  return dependants;
}
