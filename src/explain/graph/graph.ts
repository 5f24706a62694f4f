// The beans and what each needs, in a form that knows no drawing format.
import { showType } from "../../model/type.js";
import { allPointsOf, type Definition, type Injection, type Point } from "../../plan/blueprint.js";
import type { Plan } from "../../plan/plan.js";
import { printable } from "../printable.js";
import { surveyNote } from "../survey.js";

/** Its texts are `printable`, but still the user's: each format has to escape them. */
export interface Graph {
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
  /** Our own words, for a survey. Its nodes with no bean are no faults. */
  readonly caption?: string;
}

export interface Node {
  /** Generated, so that no name can be taken for syntax. */
  readonly id: string;
  /** Absent where the node stands for what a point wants and does not get. */
  readonly bean?: string;
  readonly lines: readonly [title: string, detail: string];
  readonly isFocus?: boolean;
}

/** From the bean that needs to the bean that is needed. */
export interface Edge {
  readonly from: string;
  readonly to: string;
  /** The point's name, and in words whatever is special about it: `carts (provider, prototype)`. */
  readonly label: string;
  readonly kind: EdgeKind;
}

/**
 * `deferred` is through a provider, `order` injects nothing but has the other made first, and
 * `open` is what a survey cannot settle.
 */
export type EdgeKind = "injected" | "deferred" | "order" | "unresolved" | "open";

interface Target {
  /** Absent where the point is unresolved. */
  readonly name?: string;
  readonly isDeferred: boolean;
  readonly standing?: "external" | "unknown";
}

export function graphOf(plan: Plan): Graph {
  const definitions = [...plan.definitions, ...plan.innerDefinitions];
  const beans = new Map(definitions.map((bean, index) => [bean.name, { bean, id: `n${index}` }]));
  const nodes = [...beans.values()].map(({ bean, id }) => beanNode(bean, id));
  const gaps = new Map<string, string>();

  function gapFor(wanted: string, standing: string): string {
    const known = gaps.get(`${standing} ${wanted}`);
    if (known) return known;
    const id = `u${gaps.size}`;
    gaps.set(`${standing} ${wanted}`, id);
    nodes.push({ id, lines: [shortened(wanted), standing] });
    return id;
  }

  function edge(from: string, point: PointName, target: Target, isOrder: boolean): Edge {
    const found = target.name === undefined ? undefined : beans.get(target.name);
    const { standing = "unresolved" } = target;
    const traits = [
      ...(target.isDeferred ? ["provider"] : []),
      ...(found ? traitsOf(found.bean) : [standing]),
    ];
    const kind = isOrder ? "order" : target.isDeferred ? "deferred" : "injected";
    return {
      from,
      to: found?.id ?? gapFor(point.surveyed?.token ?? point.wanted, standing),
      label: withTraits(point.name, traits),
      kind: found ? kind : target.standing ? "open" : "unresolved",
    };
  }

  const edges = [...beans.values()].flatMap(({ bean, id }) => [
    ...(bean.maker.kind === "method" ? [bean.maker.bean] : []).map((name) =>
      edge(id, { name: "made by", wanted: name }, { name, isDeferred: false }, true),
    ),
    ...allPointsOf(bean).flatMap((point) =>
      targetsOf(point.injection, false).map((target) =>
        edge(id, point, target, bean.dependsOn.includes(point)),
      ),
    ),
  ]);
  return { nodes, edges, caption: plan.survey && surveyNote(plan.survey) };
}

type PointName = Pick<Point, "name" | "wanted" | "surveyed">;

function targetsOf(injection: Injection, isDeferred: boolean): Target[] {
  switch (injection.kind) {
    case "bean":
      return [{ name: injection.name, isDeferred }];
    case "unresolved":
      return [{ isDeferred, standing: injection.standing }];
    case "provider":
      return targetsOf(injection.target, true);
    case "collection":
      return injection.entries.flatMap((entry) => targetsOf(entry.injection, isDeferred));
    case "value":
    case "bound":
    case "class":
    case "container":
    case "absent":
      return [];
  }
}

function beanNode(bean: Definition, id: string): Node {
  const type = showType((bean.product ?? bean).type);
  return { id, bean: bean.name, lines: [shortened(bean.name), withTraits(type, traitsOf(bean))] };
}

function traitsOf({ lazy, scope, proxy }: Definition): string[] {
  return [
    ...(lazy ? ["lazy"] : []),
    ...(scope === "singleton" ? [] : [scope]),
    ...(proxy ? ["proxy"] : []),
  ];
}

function withTraits(text: string, traits: readonly string[]): string {
  return shortened(text) + (traits.length > 0 ? ` (${shortened(traits.join(", "))})` : "");
}

const longest = 100;

/** The end is kept, since that is where qualified names differ. */
function shortened(text: string): string {
  const characters = [...printable(text)];
  return (characters.length > longest ? ["…", ...characters.slice(1 - longest)] : characters).join(
    "",
  );
}
