// What a class asks for, in its constructor and its fields, its own and those that it inherits.
import type { Ancestor } from "../model/model.js";
import type { ProjectClass, Slot } from "../model/project-class.js";
import { isGlobal, type Type } from "../model/type.js";
import type { Decorator, Use } from "./decorators.js";
import type { Asks } from "./frameworks/framework.js";
import type { Surveying } from "./surveying.js";
import { qualifierOf, show, type Token, tokenOf, tokenOfType } from "./tokens.js";

export interface Request {
  readonly asker: ProjectClass;
  readonly slot: Slot;
  /** As declared. */
  readonly type: Type;
  /** The type of what is given: with no `undefined`, and for a list that of one element. */
  readonly element: Type;
  /** Absent where the declared type stands for the token, and has no name. */
  readonly token?: Token;
  /** Whether a decorator names the token. */
  readonly isNamedToken: boolean;
  readonly qualifier?: Token;
  readonly isMany: boolean;
  readonly isOptional: boolean;
  /** A package's decorator that provides the dependency itself, such as `@InjectRepository`. */
  readonly provider?: Provider;
  /** A decorator that the survey cannot see through, where no other injects. */
  readonly opaque?: Decorator;
}

interface Provider {
  /** `@InjectRepository(User)`. */
  readonly text: string;
  readonly from: string;
  /** The class that it is given, which may be the dependency itself. */
  readonly subject?: Token;
}

export function requestsOf(
  surveying: Surveying,
  asker: ProjectClass,
): { parameters: Request[]; fields: Request[] } {
  const ancestors = surveying.model.ancestorsOf(asker.type);
  const read = (slots: readonly Slot[], from: Ancestor, isField: boolean): Request[] =>
    slots.flatMap((slot) => requestAt(surveying, { asker, slot, isField }, from) ?? []);
  const maker = ancestors.find(({ owner }) => hasOwnParameters(owner));
  const fields = ancestors.toReversed().flatMap((each) => read(each.owner.fields, each, true));
  return {
    parameters: maker ? read(maker.owner.constructorParameters ?? [], maker, false) : [],
    fields: [...new Map(fields.map((each) => [each.slot.name, each])).values()],
  };
}

/** A mixin's `constructor(...args)` only passes on what its superclass takes. */
function hasOwnParameters({ constructorParameters: all }: ProjectClass): boolean {
  const [first] = all ?? [];
  return all !== undefined && !(first?.isRest && first.decorators.length === 0);
}

function requestAt(
  { model, marks }: Surveying,
  { asker, slot, isField }: { asker: ProjectClass; slot: Slot; isField: boolean },
  { owner, bindings }: Ancestor,
): Request | undefined {
  const injectors = marks.injectorsOn(slot, owner);
  const asks: Asks = Object.assign({}, ...injectors.map(({ says }) => says));
  const decorators = marks.decoratorsOn(slot, owner);
  const providing = asks.injects
    ? injectors.find(({ says }) => says.tokenMaker)?.use
    : decorators.flatMap(({ uses }) => uses).find(({ name }) => /^Inject[A-Z]/.test(name));
  const isKnown = asks.injects || providing !== undefined;
  const opaque = isKnown
    ? undefined
    : decorators
        .filter((each) => !injectors.some(({ decorator }) => decorator === each))
        // Most decorators of fields have other work. One such as `@lazyInject` is made at run time.
        .find(({ name }) => !isField || /inject/i.test(name));
  if (asks.isUnmanaged || slot.isStatic || (isField && !isKnown && !opaque)) return undefined;

  const type = model.types.resolve(slot.type, owner.scope, bindings);
  const isMany = asks.isMany ?? false;
  const element = isMany ? elementOf(definite(type)) : definite(type);
  const named = asks.token && tokenOf(asks.token);
  const byType = element.kind === "named" ? tokenOfType(element) : undefined;
  return {
    asker,
    slot,
    type,
    element,
    token: providing ? madeToken(providing, asks, named) : (named ?? byType),
    isNamedToken: named !== undefined,
    qualifier: asks.qualifier && qualifierOf(asks.qualifier),
    isMany,
    isOptional: asks.isOptional ?? false,
    provider: providing && {
      text: `@${providing.name}(${providing.args.map(show).join(", ")})`,
      from: providing.from,
      subject: asks.tokenMaker ? (named ?? byType) : undefined,
    },
    opaque,
  };
}

/** The project may register its own under `getRepositoryToken(User)`. */
function madeToken({ from }: Use, { tokenMaker }: Asks, of?: Token): Token | undefined {
  if (!tokenMaker || of?.key === undefined) return undefined;
  return { key: `${from}#${tokenMaker}(${of.key})`, text: `${tokenMaker}(${of.text})` };
}

function definite(type: Type): Type {
  const members = type.kind === "union" ? type.members : [];
  const [only, other] = members.filter((each) => !isGlobal(each, "undefined", "null"));
  return only && !other ? only : type;
}

function elementOf(type: Type): Type {
  return (type.kind === "named" && isGlobal(type, "Array") && type.args[0]) || type;
}
