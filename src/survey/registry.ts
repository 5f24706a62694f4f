// What the source registers with the frameworks, by token.
import type { Model } from "../model/model.js";
import { addTo } from "../model/multimap.js";
import { moduleOf } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import { callsOf } from "./calls.js";
import type { Code } from "./code.js";
import { bodyOf, formOf, itemsOf, scopeInside } from "./forms.js";
import type { Framework, Registration } from "./frameworks/framework.js";
import type { Marks } from "./marks.js";
import type { Scope, Value } from "./meaning.js";
import { type Token, tokenOf, tokenOfType } from "./tokens.js";

export interface Registered extends Omit<Registration, "token" | "target" | "name"> {
  readonly framework: Framework;
  readonly at: Position;
  readonly token: Token;
  /** Absent for a value or a factory that does not show what it gives. */
  readonly target?: Token;
  readonly name?: Token;
}

export class Registry {
  private readonly byToken = new Map<string | undefined, Registered[]>();
  private readonly byClass = new Map<string | undefined, Registered[]>();
  readonly defaultScopes = new Map<Framework, string>();

  constructor(model: Model, code: Code, marks: Marks, frameworks: readonly Framework[]) {
    for (const subject of model.classes.filter(({ module }) => module.role !== "unrelated")) {
      for (const { framework, decorator, says } of marks.stereotypesOf(subject)) {
        for (const each of says.registrations ?? []) this.register(framework, each);
        const own = { framework, at: decorator.at, target: tokenOfType(subject.type) };
        for (const token of itemsOf(says.token))
          this.add({ ...own, gives: "class", token: tokenOf(token) });
      }
    }
    for (const framework of frameworks) {
      const sites = sitesOf(framework, model, code);
      for (const each of sites.flatMap(framework.registrations)) this.register(framework, each);
      this.defaultScopes.set(framework, framework.defaultScope(sites));
    }
  }

  of({ key }: Token): readonly Registered[] {
    return (key !== undefined && this.byToken.get(key)) || [];
  }

  /** Those that have the framework construct the class with this id. */
  constructing(id: string): readonly Registered[] {
    return this.byClass.get(id) ?? [];
  }

  private register(framework: Framework, registration: Registration): void {
    const { token, target, gives, name } = registration;
    const common = {
      ...registration,
      framework,
      at: token.expression.at,
      token: tokenOf(token),
      name: name && tokenOf(name),
    };
    const targets = gives === "value" ? evidentIn(target) : itemsOf(target);
    for (const each of targets) this.add({ ...common, target: each && tokenOf(each) });
  }

  private add(registered: Registered): void {
    addTo(this.byToken, registered.token.key, registered);
    if (registered.gives === "class") addTo(this.byClass, registered.target?.key, registered);
  }
}

function sitesOf(
  { mentions, lookalikes }: Framework,
  { sources, modules }: Model,
  code: Code,
): Value[] {
  const isForAnother = (file: string): boolean =>
    [...sources.facts(file).imports.values()].some(({ specifier }) => lookalikes?.test(specifier));
  return sources.layout.files
    .filter((file) => moduleOf(modules, file).role !== "unrelated" && !isForAnother(file))
    .flatMap((file) => code.sitesIn(file, mentions))
    .map(({ expression, namespaces, within }) => {
      const top: Scope = { file: expression.at.file, namespaces, code };
      return { expression, scope: within.reduce((outer, form) => scopeInside(form, outer), top) };
    });
}

const lookUp = /(^c|^ctx|^context|^child|container)\.(get|resolve)$/i;

/** For each result of a value or a factory: the `X` of `new X()` or of `container.get(X)`. */
function evidentIn(value: Value | undefined): (Value | undefined)[] {
  const results = value && (bodyOf(value)?.results ?? [value]).flatMap(itemsOf);
  return (results?.length ? results : [undefined]).map((result) => {
    const last = result && callsOf(result).at(-1);
    if (result && formOf(result)?.form.kind === "new") return last?.callee;
    return lookUp.test(`${last?.receiver}.${last?.name}`) ? last?.args[0] : undefined;
  });
}
