import { FilterType } from "../annotations/scanning.js";
import { ScopedProxyMode } from "../annotations/scopes.js";
import type { CallExpression, EnumFacts, Expression, ObjectEntry } from "../source/facts.js";
import { limits } from "../source/limits.js";
import { fileAndLine, type Position } from "../source/position.js";
import { type Annotation, type AnnotationType, type Constant, idsCarriedBy } from "./annotation.js";
import { applyAnnotation, builtInAnnotationType, notConstantIn } from "./attributes.js";
import { annotationSpecOf, type BuiltIn, builtInId, PACKAGE } from "./built-ins.js";
import {
  arithmetic,
  invalid,
  memberOf,
  pastLimit,
  template,
  withinLimits,
} from "./constant-operations.js";
import type { Derived } from "./derivations.js";
import { tooDeep, tooLarge } from "./expansion.js";
import {
  declarationOf,
  type DeclaredSymbol,
  type ExternalSymbol,
  type Linker,
  type NameScope,
  scopeOf,
} from "./linker.js";
import { externalType } from "./packages.js";
import type { ExportRef } from "./project-code.js";
import type { TypeResolver } from "./type-resolver.js";
import { globalType, type NamedType } from "./type.js";

const ourEnums = new Map(Object.entries<Record<string, string>>({ FilterType, ScopedProxyMode }));

/** Evaluates decorators and their arguments from the source text, across files. */
export class Constants {
  private readonly values = new Map<string, Derived<Constant>>();
  /** Those being evaluated, since they may name each other. */
  private readonly evaluating = new Set<string>();
  private depth = 0;

  constructor(
    private readonly linker: Linker,
    private readonly types: TypeResolver,
  ) {}

  /** What a decorator, written with or without brackets, stands for. */
  annotation(expression: Expression, scope: NameScope): Annotation {
    const { at } = expression;
    const value = this.evaluate(expression, scope);
    if (value.kind === "applied") return { ...value.annotation, at };
    if (value.kind === "reference" && value.asAnnotation) {
      return applyAnnotation(value.asAnnotation, undefined, at);
    }
    // Any other decorator is still known by what declares it, so that a filter can name it.
    const path =
      expression.kind === "call"
        ? expression.callee
        : expression.kind === "name"
          ? expression.path
          : ["?"];
    const { symbol } = this.linker.resolve(path, scope);
    const outside = symbol.kind === "external" ? externalType(symbol) : globalType(path.join("."));
    const type = symbol.kind === "declared" ? this.foreign(symbol) : foreignType(outside);
    const argument = expression.kind === "call" ? expression.args[0] : undefined;
    return applyAnnotation(type, argument && this.evaluate(argument, scope), at);
  }

  valueOf(symbol: DeclaredSymbol, at: Position): Constant {
    const { derivations } = this.linker;
    if (this.evaluating.has(symbol.id)) {
      derivations.dependsOnOrder = true;
      return invalid(`${symbol.dottedName}, which refers to itself,`, at);
    }
    const value = derivations.recall(this.values, symbol.id, () => {
      this.evaluating.add(symbol.id);
      // Every use shares the value, so it holds the position of none of them.
      const evaluated = this.evaluateDeclared(symbol, symbol.declarations[0]?.at ?? at);
      this.evaluating.delete(symbol.id);
      const isFaultyVariable = evaluated.kind === "invalid" && declarationOf(symbol, "variable");
      return isFaultyVariable ? { cause: symbol.id, ...evaluated } : evaluated;
    });
    return { ...value, at };
  }

  evaluate(expression: Expression, scope: NameScope): Constant {
    if (this.depth >= limits.sourceDepth) {
      this.linker.derivations.dependsOnOrder = true;
      return pastLimit(tooDeep, expression.at);
    }
    this.depth += 1;
    const value = this.evaluateForm(expression, scope);
    this.depth -= 1;
    return withinLimits(value);
  }

  private evaluateForm(expression: Expression, scope: NameScope): Constant {
    const { at } = expression;
    const evaluate = (inner: Expression): Constant => this.evaluate(inner, scope);
    switch (expression.kind) {
      case "literal":
      case "regex":
        return expression;
      case "name":
        return this.named(expression.path, scope, at);
      case "member":
        return memberOf(evaluate(expression.of), evaluate(expression.key), at);
      case "array":
        return this.array(expression.items, scope, at);
      case "object":
        return this.object(expression.entries, scope, at);
      case "template":
        return template(expression.parts.map(evaluate), at);
      case "arithmetic":
        return arithmetic(
          expression.operator,
          evaluate(expression.left),
          evaluate(expression.right),
          at,
        );
      case "call":
        return this.call(expression, scope);
      case "spread":
        return evaluate(expression.of);
      case "other":
        return invalid(expression.what, at);
    }
  }

  private array(written: readonly Expression[], scope: NameScope, at: Position): Constant {
    const runs = written.map((item) => this.items(item, scope));
    const count = runs.reduce((sum, { length }) => sum + length, 0);
    return count > limits.expandedParts
      ? pastLimit(tooLarge, at)
      : { kind: "array", items: runs.flat(), at };
  }

  private items(item: Expression, scope: NameScope): readonly Constant[] {
    const value = this.evaluate(item, scope);
    if (item.kind !== "spread" || value.kind === "invalid") return [value];
    return value.kind === "array"
      ? value.items
      : [invalid("a spread of what is not an array", item.at)];
  }

  private object(written: readonly ObjectEntry[], scope: NameScope, at: Position): Constant {
    const entries = new Map<string, Constant>();
    for (const entry of written) {
      const [key, value] = [
        entry.key && this.evaluate(entry.key, scope),
        this.evaluate(entry.value, scope),
      ];
      if (key?.kind === "literal") entries.set(String(key.value), value);
      else if (!key && value.kind === "object")
        for (const each of value.entries) entries.set(...each);
      else
        return [key, value].find((each) => each?.kind === "invalid") ?? invalid("this object", at);
    }
    return { kind: "object", entries, at };
  }

  private named(path: readonly string[], scope: NameScope, at: Position): Constant {
    const { symbol, rest } = this.linker.resolve(path, scope);
    if (symbol.kind === "module") return invalid(`the module ${path.join(".")}`, at);
    if (symbol.kind === "external") return this.externalValue(symbol, at);
    return rest.reduce(
      (holder, value) => memberOf(holder, { kind: "literal", value, at }, at),
      this.valueOf(symbol, at),
    );
  }

  private externalValue(symbol: ExternalSymbol, at: Position): Constant {
    const type = externalType(symbol);
    const [first = "", member] = symbol.path;
    if (symbol.specifier === "" && member !== undefined) return invalid(symbol.path.join("."), at);
    const members = symbol.specifier === PACKAGE ? ourEnums.get(first) : undefined;
    if (members) {
      const value = Object.entries(members).find(([key]) => key === member)?.[1];
      return value ? { kind: "literal", value, at } : invalid(symbol.path.join("."), at);
    }
    const asAnnotation = annotationSpecOf(type.id)
      ? builtInAnnotationType(first, at)
      : foreignType(type);
    return { kind: "reference", type, asAnnotation, at };
  }

  private evaluateDeclared(symbol: DeclaredSymbol, at: Position): Constant {
    const type = this.types.named(symbol);
    if (declarationOf(symbol, "class")) return { kind: "reference", type, at };
    const enums = symbol.declarations.filter((each) => each.kind === "enum");
    if (enums.length > 0) return this.enumObject(enums, at);
    const asForeign: Constant = { kind: "reference", type, asAnnotation: this.foreign(symbol), at };
    if (declarationOf(symbol, "function")) return asForeign;

    const variable = declarationOf(symbol, "variable");
    const name = symbol.dottedName;
    if (!variable) return invalid(`the type ${name}`, at, `Write typeOf<${name}>().`);
    const { value: expression } = variable;
    if (!expression)
      return invalid(name, at, `Declare it with const and a value (${fileAndLine(variable.at)}).`);
    if (
      expression.kind === "call" &&
      this.isCallTo("defineAnnotation", expression, scopeOf(variable))
    ) {
      return {
        kind: "reference",
        type,
        asAnnotation: this.define(symbol, expression, scopeOf(variable)),
        at,
      };
    }
    if (expression.kind === "other" && expression.what === "a function") return asForeign;
    const value = this.evaluate(expression, scopeOf(variable));
    if (value.kind !== "invalid" || value.isPastLimit) return value;
    return {
      ...value,
      what: `${name}, which depends on ${value.what.replace(/,$/, "")} (${fileAndLine(value.at)}),`,
    };
  }

  /** An enum may be declared in several parts. */
  private enumObject(parts: readonly EnumFacts[], at: Position): Constant {
    const entries = new Map<string, Constant>();
    for (const part of parts) {
      let next: Constant = { kind: "literal", value: 0, at };
      const evaluate = (value: Expression): Constant => {
        if (value.kind === "arithmetic")
          return arithmetic(value.operator, evaluate(value.left), evaluate(value.right), value.at);
        const path = value.kind === "name" ? value.path : [];
        const sibling = entries.get(path.slice(path[0] === part.name ? 1 : 0).join("."));
        return sibling ?? this.evaluate(value, scopeOf(part));
      };
      for (const { name, value } of part.members) {
        const member: Constant = value ? evaluate(value) : next;
        entries.set(name, member);
        next = arithmetic("+", member, { kind: "literal", value: 1, at }, at);
      }
    }
    return { kind: "object", entries, at };
  }

  private define(symbol: DeclaredSymbol, call: CallExpression, scope: NameScope): AnnotationType {
    const meta = call.args.flatMap((arg): Annotation[] => {
      if (arg.kind !== "spread") return [this.annotation(arg, scope)];
      return this.items(arg, scope).map((item) =>
        item.kind === "applied"
          ? item.annotation
          : { ...this.annotation(arg, scope), faults: notConstantIn(item) },
      );
    });
    return { ...this.foreign(symbol), origin: "defined", meta, carriedIds: idsCarriedBy(meta) };
  }

  private call(call: CallExpression, scope: NameScope): Constant {
    const { at, args, typeArgs } = call;
    if (this.isCallTo("typeOf", call, scope) && typeArgs[0]) {
      return { kind: "reference", type: this.types.resolve(typeArgs[0], scope), at };
    }
    const [argument, spreadSecond] = args[0] ? this.items(args[0], scope) : [];
    if (call.callee.join(".") === "Object.freeze" && argument) return argument;
    const callee = this.named(call.callee, scope, at);
    const type = callee.kind === "reference" ? callee.asAnnotation : undefined;
    if (!type || type.origin === "foreign")
      return invalid(`the call to ${call.callee.join(".")}`, at);
    const annotation = applyAnnotation(type, argument, at);
    const surplusAt = (spreadSecond ? args[0] : args[1])?.at;
    return {
      kind: "applied",
      annotation: surplusAt ? { surplusAt, ...annotation } : annotation,
      at,
    };
  }

  isCallTo(name: BuiltIn, call: CallExpression, scope: NameScope): boolean {
    const { symbol } = this.linker.resolve(call.callee, scope);
    return symbol.kind === "external" && externalType(symbol).id === builtInId(name);
  }

  private foreign(symbol: DeclaredSymbol): AnnotationType {
    return foreignType(this.types.named(symbol), this.linker.exportOf(symbol));
  }
}

function foreignType({ id, name }: NamedType, exportRef?: ExportRef): AnnotationType {
  return { id, name, origin: "foreign", meta: [], carriedIds: idsCarriedBy([]), exportRef };
}
