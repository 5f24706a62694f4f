// What a token leads to, through the registrations that the source shows.
import { addTo } from "../model/multimap.js";
import { fileAndLine, type Position } from "../source/position.js";
import { moduleOf } from "../source/modules/module.js";
import type { Registered } from "./registry.js";
import type { Request } from "./requests.js";
import type { Surveying } from "./surveying.js";
import type { Token } from "./tokens.js";
import type { Judged } from "./verdicts.js";

/** What one registration gives in the end. With neither a bean nor a package, that is unknown. */
export interface Answer {
  readonly bean?: string;
  readonly from?: string;
  /** Whether it is one element of a list that the registration gives. */
  readonly isInList?: boolean;
  /** The registration of the token that was asked for. */
  readonly registered: Registered;
}

const testFolder = /(^|\/)(tests?|testing|mocks?|e2e)\//;

/** The surveyed classes, and what their tokens lead to. */
export class Answers {
  private readonly classes: ReadonlyMap<string | undefined, Judged>;
  private readonly bySupertype = new Map<string | undefined, string[]>();

  constructor(
    private readonly surveying: Surveying,
    judged: readonly Judged[],
  ) {
    this.classes = new Map(judged.map((each) => [each.subject.id, each]));
    for (const { subject, outcome } of judged) {
      const [bean] = outcome.beans;
      if (bean === undefined) continue;
      const supertypes = surveying.model.hierarchy.supertypesOf(subject.type);
      for (const id of new Set(supertypes.map(({ id }) => id))) addTo(this.bySupertype, id, bean);
    }
  }

  classOf(token: Token | undefined): Judged | undefined {
    return this.classes.get(token?.key);
  }

  beanOf(token: Token | undefined): string | undefined {
    return this.classOf(token)?.outcome.beans[0];
  }

  /** For a token that is a class of the project. */
  whyNoBean(token: Token | undefined): string | undefined {
    const outcome = this.classOf(token)?.outcome;
    if (outcome) return `${outcome.simpleName} is no bean: ${outcome.summary}`;
    const { model } = this.surveying;
    const symbol = model.types.symbolOf(token?.key ?? "");
    const outside = symbol && model.classOf(model.types.named(symbol));
    return outside && `${outside.simpleName} is in ${outside.at.file}, which is not surveyed`;
  }

  beansOfType(id: string | undefined): readonly string[] {
    return this.bySupertype.get(id) ?? [];
  }

  /** From every registration of the token that serves the request's qualifier, or lack of one. */
  to(request: Request, token: Token): Answer[] {
    // A class stays itself, whatever a test puts in its place.
    const isOwn = this.beanOf(token) !== undefined && !testFolder.test(request.asker.at.file);
    const all = this.surveying.registry
      .of(token)
      .filter(({ at }) => !(isOwn && testFolder.test(at.file)));
    const { qualifier: asked, isMany } = request;
    const named = all.filter(
      ({ qualifier }) => qualifier?.key !== undefined && qualifier.key === asked?.key,
    );
    const open = all.filter(
      ({ qualifier, isForUnnamed }) => !qualifier && !(asked && isForUnnamed),
    );
    const serving = named.length > 0 && !isMany ? named : [...named, ...open];
    return serving.flatMap((registered) =>
      this.follow(request, registered, new Set([token.key])).map((end) => ({ ...end, registered })),
    );
  }

  /**
   * Those that most likely hold for the class that asks: neither for tests nor exceptions, and
   * written beside its own registration. Then those of the token's own class, then in its module.
   */
  likeliest<T extends { readonly registered: Registered }>(
    { asker }: Request,
    all: readonly T[],
  ): readonly T[] {
    const { registry, model } = this.surveying;
    const homes = registry.constructing(asker.id).map(({ at }) => at.file);
    const isInModule = ({ file }: Position): boolean =>
      moduleOf(model.modules, file) === asker.module;
    const tests: ((registered: Registered) => boolean)[] = [
      ({ at }) => !testFolder.test(at.file),
      ({ isException }) => !isException,
      ({ at }) => homes.includes(at.file),
      ({ token, target }) => token.key === target?.key,
      ({ at }) => isInModule(at),
    ];
    return tests.reduce((left, test) => {
      const passing = left.filter(({ registered }) => test(registered));
      return passing.length > 0 ? passing : left;
    }, all);
  }

  private follow(
    request: Request,
    { gives, target, isInList }: Registered,
    seen: Set<string | undefined>,
  ): Omit<Answer, "registered">[] {
    const bean = this.beanOf(target);
    const isEnd = !target || bean !== undefined || seen.has(target.key);
    // tsyringe's `registerType` takes a class or a token, and only what is no class leads further.
    const further =
      isEnd || (gives !== "alias" && this.classOf(target))
        ? []
        : this.surveying.registry.of(target);
    if (further.length === 0) return [{ bean, from: target?.from, isInList }];
    seen.add(target?.key);
    const likeliest = this.likeliest(
      request,
      further.map((registered) => ({ registered })),
    );
    return likeliest
      .flatMap(({ registered }) => this.follow(request, registered, seen))
      .map((end) => (isInList ? { ...end, isInList } : end));
  }
}

/** `Clock is registered at src/main.ts:7`. */
export function whereRegistered({ registered: { token, at } }: Answer): string {
  return `${token.text} is registered at ${fileAndLine(at)}`;
}
