import { describeInjection, markOfInjection } from "../../src/explain/explain-bean.js";
import { explain } from "../../src/explain/explain.js";
import { indexOf } from "../../src/explain/plan-index.js";
import { showType } from "../../src/model/type.js";
import { allPointsOf, beansGivenBy, type Definition } from "../../src/plan/blueprint.js";
import type { Link, Plan } from "../../src/plan/plan.js";
import { linkKey, type TreeNode } from "./node.js";

/** The rows above a reference, by which a cycle is known. */
interface Trail {
  readonly key: string;
  readonly beans: readonly string[];
}

/** In the order of registration. A bean unfolds into what it needs, and then who uses it. */
export function beansTree(plan: Plan): TreeNode[] {
  const faulty = new Map(
    plan.problems
      .toReversed()
      .flatMap(({ link, severity }) => (link?.kind === "bean" ? [[link.name, severity]] : [])),
  );
  return plan.definitions.map((bean) => {
    const node = beanNode(plan, bean);
    const trail = { key: node.key, beans: [bean.name] };
    const severity = faulty.get(bean.name);
    const isLinked = hasNeeds(bean) || hasUsers(plan, bean);
    return {
      ...node,
      mark: severity && (severity === "error" ? "failed" : "unknown"),
      note: noteOn(bean),
      target: isLinked || !bean.classId ? undefined : { kind: "class", id: bean.classId },
      references: isLinked
        ? once(() => [...needs(plan, bean, trail), ...users(plan, bean, trail)])
        : undefined,
    };
  });
}

function beanNode(plan: Plan, { name, at }: Definition): TreeNode {
  const subject: Link = { kind: "bean", name };
  return { key: linkKey(subject), label: name, subject, at, explain: () => explain(plan, subject) };
}

/** The type is left out where the name already says it. */
function noteOn({ name, type, product, scope, proxy, lazy, primary }: Definition): string {
  const shown = showType(product?.type ?? type);
  const saysMore = !name.toLowerCase().endsWith(shown.toLowerCase());
  return [
    saysMore && shown,
    scope !== "singleton" && scope,
    proxy && "proxy",
    lazy && "lazy",
    primary && "primary",
  ]
    .filter(Boolean)
    .join(" · ");
}

function hasNeeds(bean: Definition): boolean {
  return allPointsOf(bean).length > 0;
}

function hasUsers(plan: Plan, { name }: Definition): boolean {
  return indexOf(plan).dependants.has(name);
}

function needs(plan: Plan, bean: Definition, trail: Trail): TreeNode[] {
  return allPointsOf(bean).flatMap(({ name, injection, at, wanted, surveyed }, index) => {
    const given = beansGivenBy(injection);
    const step = `${trail.key}/needs:${index}:${name}`;
    if (given.length > 0)
      return given.flatMap((each) => reference(plan, each, "needs", name, { ...trail, key: step }));
    return {
      key: step,
      label: surveyed ? wanted : describeInjection(injection),
      lead: leads.needs,
      mark: injection.kind === "unresolved" ? markOfInjection(injection) : undefined,
      note: `${surveyed ? `${describeInjection(injection)}, ` : ""}as ${name}`,
      at,
      isReference: true,
      explain: beanNode(plan, bean).explain,
    };
  });
}

function users(plan: Plan, { name }: Definition, trail: Trail): TreeNode[] {
  return (indexOf(plan).dependants.get(name) ?? []).flatMap(({ bean, point }) =>
    reference(plan, bean, "users", point.name, { ...trail, key: `${trail.key}/as:${point.name}` }),
  );
}

const leads = {
  needs: { text: "needs ", tone: "quiet" },
  users: { text: "used by ", tone: "quiet" },
} as const;

function reference(
  plan: Plan,
  name: string,
  direction: keyof typeof leads,
  point: string,
  above: Trail,
): TreeNode[] {
  const bean = indexOf(plan).beans.get(name);
  if (!bean) return [];
  const node = beanNode(plan, bean);
  const trail = { key: `${above.key}/${name}`, beans: [...above.beans, name] };
  const isCycle = above.beans.includes(name);
  const goesOn = !isCycle && (direction === "needs" ? hasNeeds(bean) : hasUsers(plan, bean));
  const further = direction === "needs" ? needs : users;
  return [
    {
      ...node,
      key: trail.key,
      lead: leads[direction],
      note: isCycle ? "↻ cycle" : point === name ? undefined : `as ${point}`,
      target: node.subject,
      isReference: true,
      references: goesOn ? once(() => further(plan, bean, trail)) : undefined,
    },
  ];
}

function once(make: () => TreeNode[]): () => TreeNode[] {
  let nodes: TreeNode[] | undefined;
  return () => (nodes ??= make());
}
