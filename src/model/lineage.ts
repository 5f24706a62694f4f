// Follows an `extends` clause through constants and mixin functions, without running them.
import type { ClassFacts, ClassSyntax, TypeSyntax } from "../source/facts.js";
import { limits } from "../source/limits.js";
import {
  declarationOf,
  type DeclaredSymbol,
  dottedNameOf,
  type Linker,
  type NameScope,
  scopeOf,
} from "./linker.js";

export interface Lineage {
  /** The classes that mixin functions put between the class and its base, nearest first. */
  readonly mixins: readonly DeclaredSymbol[];
  readonly base?: WrittenType;
  /** Whether nothing on the way had to be guessed. */
  readonly isCertain: boolean;
  /** A call that cannot be followed is taken to extend its first argument. These are the others. */
  readonly passedOver: readonly WrittenType[];
}

export interface WrittenType {
  readonly syntax: TypeSyntax;
  readonly scope: NameScope;
}

/** An expression, with what the parameters of the function around it stand for. */
interface Step {
  readonly syntax: ClassSyntax;
  readonly scope: NameScope;
  readonly args: readonly Step[];
}

export function lineageOf(linker: Linker, start: ClassFacts): Lineage {
  const mixins: DeclaredSymbol[] = [];
  const passedOver: WrittenType[] = [];
  let base: WrittenType | undefined;
  let isCertain = true;

  function below(facts: ClassFacts, args: readonly Step[]): Step | undefined {
    const { heritage, superclass } = facts;
    const scope = scopeOf(facts);
    if (heritage) return { syntax: heritage, scope, args };
    return superclass && named({ syntax: superclass, scope });
  }

  function named(type: WrittenType): Step | undefined {
    const symbol = type.syntax.kind === "reference" && declared(type.syntax.path, type.scope);
    const variable = symbol ? declarationOf(symbol, "variable") : undefined;
    if (variable?.value) return { syntax: variable.value, scope: scopeOf(variable), args: [] };
    isCertain &&= Boolean(symbol && declarationOf(symbol, "class"));
    base = type;
    return undefined;
  }

  function declared(path: readonly string[], scope: NameScope): DeclaredSymbol | undefined {
    const { symbol, rest } = linker.resolve(path, scope);
    return symbol.kind === "declared" && rest.length === 0 ? symbol : undefined;
  }

  function call(callee: readonly string[], scope: NameScope, args: Step[]): Step | undefined {
    for (const each of declared(callee, scope)?.declarations ?? []) {
      if ("mixin" in each && each.mixin) return { syntax: each.mixin, scope: scopeOf(each), args };
    }
    isCertain = false;
    for (const { syntax } of args.slice(1))
      if (syntax.kind === "name") passedOver.push(typeAt(syntax.path, scope));
    return args[0];
  }

  function next({ syntax, scope, args }: Step): Step | undefined {
    switch (syntax.kind) {
      case "name":
        return named(typeAt(syntax.path, scope));
      case "call": {
        const given = syntax.args.map((each) => ({ syntax: each, scope, args }));
        return call(syntax.callee, scope, given);
      }
      case "parameter":
        isCertain &&= syntax.index < args.length;
        return args[syntax.index];
      case "class": {
        const facts = linker.localClassAt(syntax.at);
        const symbol = facts && linker.symbolsOf(scope.file).get(dottedNameOf(facts));
        if (symbol) mixins.push(symbol);
        return facts && below(facts, args);
      }
      default:
        isCertain = false;
        return undefined;
    }
  }

  // Constants and functions may refer to each other in a circle.
  let step = below(start, []);
  for (let count = 0; step && count < limits.sourceDepth; count++) step = next(step);
  return { mixins, base, isCertain: isCertain && !step, passedOver };
}

function typeAt(path: readonly string[], scope: NameScope): WrittenType {
  return { syntax: { kind: "reference", path, args: [] }, scope };
}
