import { showType } from "../model/type.js";
import {
  allPointsOf,
  beansGivenBy,
  type Definition,
  type Injection,
  type Point,
} from "../plan/blueprint.js";
import type { Decision, Plan } from "../plan/plan.js";
import { listOf, withArticle } from "../plan/words.js";
import { problemLines } from "./explain-problem.js";
import { decisionLines, type Explanation, explanation, headed, type Line } from "./explanation.js";
import { indexOf } from "./plan-index.js";
import { methodRouteLines } from "./route.js";
import { surveyLines } from "./survey.js";
import { fullTitle, outcomeTitle } from "./titles.js";

/** Also for a name that ended with no bean, as when its method's condition failed. */
export function explainBean(plan: Plan, nameOrAlias: string): Explanation | undefined {
  const { beans, beanDecisions, classes } = indexOf(plan);
  const bean = beans.get(nameOrAlias);
  const name = bean?.name ?? nameOrAlias;
  const decisions = beanDecisions.get(name) ?? [];
  const history = decisions.flatMap(decisionLines);
  if (!bean) {
    const last = decisions.at(-1);
    return (
      last &&
      explanation({
        title: name,
        headline: { text: "No bean has this name", mark: "failed" },
        decidingAt: last.at,
        sections: [history],
      })
    );
  }
  const subject = classes.get(bean.classId ?? "");
  return explanation({
    title: name,
    headline: { text: describeBean(bean), mark: "passed" },
    decidingAt: bean.at,
    sections: [
      [
        { text: `Comes from ${bean.origin}`, at: bean.at },
        ...(subject
          ? [
              {
                text: `Its class is ${fullTitle(plan, subject)}`,
                at: subject.at,
                link: { kind: "class", id: subject.id },
              } as const,
            ]
          : []),
        ...(bean.aliases.length > 0 ? [{ text: `Also named ${listOf(bean.aliases)}` }] : []),
        ...scopeLines(bean),
        ...callbackLines(bean),
      ],
      history,
      methodRouteLines(plan, bean),
      needs(plan, bean),
      usedBy(plan, [name]),
      problemLines(plan, (link) => link.kind === "bean" && link.name === name),
      surveyLines(plan),
    ],
  });
}

/** `A lazy, primary singleton of the type Mailer`. */
export function describeBean(bean: Definition): string {
  const { scope, proxy, lazy, primary, order, type, product } = bean;
  const kind = scope === "singleton" || scope === "prototype" ? scope : `${scope}-scoped bean`;
  const traits = [lazy && "lazy", primary && "primary"].filter(Boolean).join(", ");
  const what = product ? `factory of ${showType(product.type)}` : `of the type ${showType(type)}`;
  const phrase = withArticle([traits, kind, what].filter(Boolean).join(" ")).replace(/^a/, "A");
  return [phrase, proxy && "behind a proxy", order !== undefined && `with order ${order}`]
    .filter(Boolean)
    .join(", ");
}

/** What a point gets, in a few words. A value is left to the point's reason, which masks secrets. */
export function describeInjection(injection: Injection): string {
  switch (injection.kind) {
    case "bean":
      return injection.isFactory ? `&${injection.name}` : injection.name;
    case "collection": {
      const beans = beansGivenBy(injection);
      return beans.length > 0 || injection.entries.length === 0
        ? `[${beans.join(", ")}]`
        : "values";
    }
    case "provider":
      return `a provider of ${describeInjection(injection.target)}`;
    case "value":
      return "a value";
    case "bound":
      return injection.bound ? "a value" : "its default";
    case "class":
      return "a class";
    case "container":
      return `the ${injection.object}`;
    case "absent":
      return "nothing";
    case "unresolved":
      return injection.standing ?? "unresolved";
  }
}

export function needs(plan: Plan, bean: Definition): Line[] {
  const outsiders = indexOf(plan).outsiders.get(bean.name) ?? [];
  const linesOf = (point: Point): Line[] => [
    ...pointLines(point),
    ...outsiders
      .filter((each) => each.point === point.name)
      .map(({ subject }): Line => ({
        text: `not ${outcomeTitle(plan, subject)}, which is no bean: ${subject.summary}`,
        isDetail: true,
        at: subject.deciding.at,
        link: { kind: "class", id: subject.id },
      })),
  ];
  return headed(`${bean.name} needs`, allPointsOf(bean).flatMap(linesOf));
}

export function markOfInjection(injection: Injection): Decision["outcome"] {
  if (injection.kind !== "unresolved") return injection.kind === "absent" ? "noted" : "passed";
  if (!injection.standing) return "failed";
  return injection.standing === "external" ? "noted" : "unknown";
}

function pointLines(point: Point): Line[] {
  const { name, wanted, at, injection, reason, candidates = [], surveyed } = point;
  const [target] = beansGivenBy(injection);
  const losers = candidates.filter(({ isChosen }) => !isChosen);
  return [
    {
      text: `${name}${surveyed?.isOptional ? "?" : ""}: ${wanted} ← ${describeInjection(injection)}`,
      mark: markOfInjection(injection),
      at,
      link: target === undefined ? undefined : { kind: "bean", name: target },
    },
    { text: reason, isDetail: true },
    ...losers.map(({ bean, reason }): Line => ({
      text: `${surveyed ? "perhaps" : "not"} ${bean}: ${reason}`,
      isDetail: true,
      link: { kind: "bean", name: bean },
    })),
  ];
}

export function usedBy(plan: Plan, beans: readonly string[]): Line[] {
  const uses = beans.flatMap((name) => indexOf(plan).dependants.get(name) ?? []);
  return headed(
    "Used by",
    uses.map(({ bean, point }) => ({
      text: `${bean}.${point.name}`,
      mark: "noted",
      at: point.at,
      link: { kind: "bean", name: bean },
    })),
  );
}

export function scopeLines(bean: Definition | undefined): Line[] {
  return (bean?.scopeNotes ?? []).map(({ reason, at }) => ({ text: reason, at }));
}

function callbackLines({ callbacks, initMethod, destroyMethod }: Definition): Line[] {
  const line = (lead: string, methods: readonly (string | undefined)[]): Line[] => {
    const calls = [...new Set(methods)].filter(Boolean).map((method) => `${method}()`);
    return calls.length > 0 ? [{ text: `${lead} ${calls.join(", then ")}` }] : [];
  };
  return [
    ...line("Initialised by", [...callbacks.init, initMethod]),
    ...line("Destroyed by", [...callbacks.destroy, destroyMethod]),
  ];
}
