// What the decorators on a class and on its members mean to a framework.
import type { ProjectClass } from "../model/project-class.js";
import type { Expression } from "../source/facts.js";
import type { Code } from "./code.js";
import { type Decorator, readDecorator, type Use } from "./decorators.js";
import type { Asks, Declares, Framework } from "./frameworks/framework.js";

export interface Mark<Says> {
  readonly decorator: Decorator;
  readonly use: Use;
  readonly framework: Framework;
  readonly says: Says;
}

interface Decorated {
  readonly decorators: readonly Expression[];
}

export class Marks {
  private readonly read = new Map<Decorated, Decorator[]>();

  constructor(private readonly code: Code) {}

  decoratorsOn(element: Decorated, { scope }: ProjectClass): Decorator[] {
    const decorators =
      this.read.get(element) ??
      element.decorators.map((each) => readDecorator(each, { ...scope, code: this.code }));
    this.read.set(element, decorators);
    return decorators;
  }

  stereotypesOf(subject: ProjectClass): Mark<Declares>[] {
    return marksAmong(this.decoratorsOn(subject.facts, subject), (each) => each.stereotypes);
  }

  injectorsOn(slot: Decorated, owner: ProjectClass): Mark<Asks>[] {
    return marksAmong(this.decoratorsOn(slot, owner), (each) => each.injectors);
  }

  /** The first on a parameter or a field that the class itself declares. */
  firstInjectorIn(subject: ProjectClass): Mark<Asks> | undefined {
    return [...(subject.constructorParameters ?? []), ...subject.fields]
      .flatMap((slot) => this.injectorsOn(slot, subject))
      .find(({ says }) => says.injects);
  }
}

function marksAmong<Says>(
  decorators: readonly Decorator[],
  tableOf: (framework: Framework) => Readonly<Record<string, (...args: Use["args"]) => Says>>,
): Mark<Says>[] {
  return decorators.flatMap((decorator) =>
    decorator.uses.flatMap((use) => {
      const { framework, name, args } = use;
      const table = framework ? tableOf(framework) : {};
      const says = Object.hasOwn(table, name) ? table[name]?.(...args) : undefined;
      return framework && says ? [{ decorator, use, framework, says }] : [];
    }),
  );
}
