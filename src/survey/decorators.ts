// What a decorator comes down to, through the project's own functions and constants.
import type { ExternalSymbol } from "../model/linker.js";
import type { Expression } from "../source/facts.js";
import type { Position } from "../source/position.js";
import { callsOf } from "./calls.js";
import { bodyOf, itemsOf } from "./forms.js";
import type { Framework } from "./frameworks/framework.js";
import { frameworkExport } from "./frameworks/index.js";
import { meaningOf, type Scope, type Value } from "./meaning.js";
import { packageOf } from "./tokens.js";

export interface Decorator {
  /** The name that it is written with. */
  readonly name: string;
  readonly at: Position;
  /** The package that it is imported from. */
  readonly from?: string;
  /** What it applies from packages: itself, or all that a wrapper does. */
  readonly uses: readonly Use[];
}

export interface Use {
  readonly name: string;
  readonly from: string;
  readonly framework?: Framework;
  readonly args: readonly Value[];
}

/** Wrappers are small. A function that takes more steps is something else, or calls itself. */
const mostSteps = 200;

export function readDecorator(expression: Expression, scope: Scope): Decorator {
  let steps = 0;

  function applied(value: Value): Use[] {
    if (++steps > mostSteps) return [];
    const [call] = callsOf(value);
    if (!call) return called(value, undefined);
    if (call.callee) return called(call.callee, call.args);
    // As in `[first, second].forEach(…)`.
    return call.on ? allOf([call.on]) : [];
  }

  function called(callee: Value, args: readonly Value[] | undefined): Use[] {
    const meaning = meaningOf(callee);
    if (meaning.kind === "external") return external(meaning, args ?? []);
    const body = bodyOf(callee, args);
    if (body) return allOf([...body.effects, ...body.results]);
    // A constant that holds a decorator is called, as in `transient(target)`.
    return args && callsOf(callee).length > 0 ? applied(callee) : [];
  }

  function external(symbol: ExternalSymbol, args: readonly Value[]): Use[] {
    const { framework, name = symbol.path.at(-1) ?? "" } = frameworkExport(symbol) ?? {};
    if (framework?.combinators.includes(name)) return allOf(args);
    const from = packageOf(symbol);
    return from === undefined ? [] : [{ name, from, framework, args }];
  }

  const allOf = (values: readonly Value[]): Use[] => values.flatMap(itemsOf).flatMap(applied);

  const value = { expression, scope };
  const isCall = expression.kind !== "name";
  const callee = isCall ? callsOf(value)[0]?.callee : value;
  const origin = callee && meaningOf(callee);
  return {
    name: callee?.expression.kind === "name" ? (callee.expression.path.at(-1) ?? "") : "…",
    at: expression.at,
    from: origin?.kind === "external" ? packageOf(origin) : undefined,
    uses: applied(value),
  };
}

/** `@Injectable from @nestjs/common`, with `, through @UseCase` after it for a wrapper. */
export function showUse({ name, from }: Use, decorator: Decorator): string {
  return `@${name} from ${from}${decorator.from ? "" : `, through @${decorator.name}`}`;
}
