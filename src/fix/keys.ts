// Keys that hold from one plan to the next. Names and lines will not do, since a fix changes them.
import { addTo } from "../model/multimap.js";
import { remembered } from "../model/remembered.js";
import { allPointsOf, type Definition, type Point } from "../plan/blueprint.js";
import type { Plan } from "../plan/plan.js";

export interface PointOfBean {
  readonly bean: Definition;
  readonly point: Point;
}

/** By what makes each. Only beans that are made alike are told apart by name. */
export const beansByKey = remembered((plan: Plan): ReadonlyMap<string, Definition> => {
  const byMaker = new Map<string, Definition[]>();
  for (const bean of [...plan.definitions, ...plan.innerDefinitions])
    addTo(byMaker, makerKey(bean), bean);
  return new Map(
    [...byMaker].flatMap(([key, beans]) =>
      beans.map((bean) => [beans.length > 1 ? `${key} ${bean.name}` : key, bean] as const),
    ),
  );
});

export const keysByName = remembered(
  (plan: Plan): ReadonlyMap<string, string> =>
    new Map([...beansByKey(plan)].map(([key, { name }]) => [name, key])),
);

export const pointsByKey = remembered((plan: Plan): ReadonlyMap<string, PointOfBean> => {
  const points = new Map<string, PointOfBean>();
  for (const [beanKey, bean] of beansByKey(plan)) {
    for (const point of allPointsOf(bean)) {
      let key = `${beanKey} ${point.name}`;
      while (points.has(key)) key += "+";
      points.set(key, { bean, point });
    }
  }
  return points;
});

function makerKey({ maker, name, at, classId, origin }: Definition): string {
  if (at.file.endsWith(".xml")) return `${at.file} ${name}`;
  // The origin names the configuration, of which several may inherit one method.
  return `${at.file} ${"method" in maker ? `${maker.method} ${origin}` : classId}`;
}
