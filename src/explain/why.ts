import { simpleNameOf } from "../model/type.js";
import { allPointsOf } from "../plan/blueprint.js";
import type { ClassOutcome, Plan } from "../plan/plan.js";
import { nearSpellings } from "../plan/near-spellings.js";
import { explainBean, needs } from "./explain-bean.js";
import { explainClass } from "./explain-class.js";
import { type Explanation, explanation } from "./explanation.js";
import { indexOf } from "./plan-index.js";

export interface Subjects {
  readonly classes: readonly ClassOutcome[];
  /** Bean names, with or without a bean in the end. */
  readonly beans: readonly string[];
}

/** What a word names: a bean or an alias, a class, a file, an interface, a package or a point. */
export function findSubjects(plan: Plan, query: string): Subjects | undefined {
  const { beans, beanDecisions, classes } = indexOf(plan);
  const withBeans = (found: readonly ClassOutcome[]): Subjects => ({
    classes: found,
    beans: found.flatMap((each) => each.beans),
  });
  const named = plan.classes.filter(
    ({ name, simpleName, at }) =>
      name === query || simpleName === query || `${at.file}#${simpleName}` === query,
  );
  if (named.length > 0) return withBeans(named);

  const bean = beans.get(query.replace(/^&/, ""));
  const own = bean?.maker.kind === "constructor" ? classes.get(bean.classId ?? "") : undefined;
  if (bean || beanDecisions.has(query))
    return { classes: own ? [own] : [], beans: [bean?.name ?? query] };

  const file = query.replaceAll("\\", "/").replace(/^\.\//, "");
  const isQueried = (type: { id: string; name: string }): boolean =>
    type.name === query || simpleNameOf(type) === query;
  const implementers = new Set(
    plan.knownClasses
      .filter(({ supertypes }) => supertypes.some(isQueried))
      .map(({ type }) => type.id),
  );
  const found = [
    ({ simpleName }: ClassOutcome) => simpleName.toLowerCase() === query.toLowerCase(),
    ({ at }: ClassOutcome) => `/${at.file}`.endsWith(`/${file}`),
    ({ id }: ClassOutcome) => implementers.has(id),
    ({ name }: ClassOutcome) => name.endsWith(`.${query}`),
    ({ packageName }: ClassOutcome) => packageName === query,
  ]
    .map((test) => plan.classes.filter(test))
    .find((some) => some.length > 0);
  if (found) return withBeans(found);
  const typed = plan.definitions.filter(({ supertypes, product }) =>
    (product?.supertypes ?? supertypes).some(isQueried),
  );
  // A point, as in `checkout.gateway`, and a type that nothing has, lead to those who ask.
  const asking = plan.definitions.filter((each) =>
    allPointsOf(each).some(({ name, wanted, surveyed }) =>
      [`${each.name}.${name}`, wanted, surveyed?.token?.replaceAll('"', "")].includes(query),
    ),
  );
  const some = typed.length > 0 ? typed : asking;
  return some.length > 0 ? { classes: [], beans: some.map(({ name }) => name) } : undefined;
}

/** A class's own bean is told with the class. One that a method makes is told apart. */
export function explainSubjects(plan: Plan, { classes, beans }: Subjects): Explanation[] {
  const told = new Set<string>();
  const ofClasses = classes.map((subject) => {
    const own = subject.beans
      .flatMap((name) => indexOf(plan).beans.get(name) ?? [])
      .filter(({ maker, classId }) => maker.kind === "constructor" && classId === subject.id);
    for (const { name } of own) told.add(name);
    const about = explainClass(plan, subject);
    const [decisions = [], ...rest] = about.sections;
    return explanation({
      ...about,
      sections: [decisions, ...own.map((bean) => needs(plan, bean)), ...rest],
    });
  });
  return [
    ...ofClasses,
    ...beans.filter((name) => !told.has(name)).flatMap((name) => explainBean(plan, name) ?? []),
  ];
}

export function suggestSubjects(plan: Plan, query: string): string[] {
  const classNames = plan.classes.map(({ name, simpleName }) =>
    query.includes(".") ? name : simpleName,
  );
  const near = nearSpellings(query, classNames);
  return near.length > 0 ? near : nearSpellings(query, indexOf(plan).beans.keys());
}
