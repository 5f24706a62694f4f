import { remembered } from "../model/remembered.js";
import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { BeanDecisions, ClassOutcome, Decision, Plan } from "../plan/plan.js";
import { LookUp } from "./look-up.js";

interface Outsider {
  readonly point: string;
  readonly subject: ClassOutcome;
}

interface Dependant {
  readonly bean: string;
  readonly point: Point;
}

export interface PlanIndex {
  readonly classes: LookUp<ClassOutcome, ClassOutcome>;
  /** By name and by alias. Inner beans are there too. */
  readonly beans: LookUp<Definition, Definition>;
  readonly beanDecisions: LookUp<BeanDecisions, readonly Decision[]>;
  /** By bean name: the classes that would fit one of its points, but are no beans. */
  readonly outsiders: LookUp<ClassOutcome, readonly Outsider[]>;
  /** By bean name: who needs it, and where. */
  readonly dependants: LookUp<Definition, readonly Dependant[]>;
}

export const indexOf = remembered((plan: Plan): PlanIndex => {
  const definitions = plan.definitions.concat(plan.innerDefinitions);
  return {
    classes: new LookUp(plan.classes, ({ id }) => [id], last),
    beans: new LookUp(definitions, ({ name, aliases }) => [name, ...aliases], last),
    beanDecisions: new LookUp(
      plan.beanDecisions,
      ({ name }) => [name],
      (found) => last(found)?.decisions,
    ),
    outsiders: new LookUp(
      plan.classes,
      ({ wouldFit }) => wouldFit.map(({ bean }) => bean),
      outsidersOf,
    ),
    dependants: new LookUp(definitions, beansGivenTo, dependantsOf),
  };
});

function last<Item>(items: readonly Item[]): Item | undefined {
  return items.at(-1);
}

const beansGivenTo = remembered((definition: Definition) =>
  allPointsOf(definition).flatMap(({ injection }) => beansGivenBy(injection)),
);

function outsidersOf(classes: readonly ClassOutcome[], name: string): Outsider[] {
  return classes.flatMap((subject) =>
    subject.wouldFit.filter(({ bean }) => bean === name).map(({ point }) => ({ point, subject })),
  );
}

function dependantsOf(users: readonly Definition[], name: string): Dependant[] {
  return users.flatMap((user) =>
    allPointsOf(user).flatMap((point) =>
      beansGivenBy(point.injection)
        .filter((given) => given === name)
        .map(() => ({ bean: user.name, point })),
    ),
  );
}
