// What the source registers with the frameworks, by token.
import type { Model } from "../model/model.js";
import { addTo } from "../model/multimap.js";
import { moduleOf } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import type { Code } from "./code.js";
import { type Evident, evidentIn } from "./evident.js";
import { itemsOf, scopeInside } from "./forms.js";
import type { Framework, Registration } from "./frameworks/framework.js";
import type { Marks } from "./marks.js";
import type { Scope, Value } from "./meaning.js";
import { qualifierOf, type Token, tokenOf, tokenOfType } from "./tokens.js";

export interface Registered extends Omit<Registration, "token" | "target" | "args" | "qualifier"> {
  readonly framework: Framework;
  readonly at: Position;
  readonly token: Token;
  /** Absent for a value or a factory that does not show what it gives. */
  readonly target?: Token;
  /** Whether the target is one element of a list that is given. */
  readonly isInList?: boolean;
  readonly qualifier?: Token;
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
    const { token, target, gives, args, qualifier } = registration;
    const common = {
      ...registration,
      framework,
      at: token.expression.at,
      token: tokenOf(token),
      qualifier: qualifier && qualifierOf(qualifier),
    };
    const targets: Evident[] =
      gives === "value" ? evidentIn(target, args) : itemsOf(target).map((token) => ({ token }));
    for (const { token, isInList } of targets)
      this.add({ ...common, target: token && tokenOf(token), isInList });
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
