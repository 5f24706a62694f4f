// Where the source registers nothing under a token, the types may still tell.
import { showType, type Type } from "../model/type.js";
import type { Answers } from "./answers.js";
import type { Request } from "./requests.js";
import { bean, found, fromPackage, listOfBeans, open, type Settled } from "./settled.js";
import { type Token, tokenOfType } from "./tokens.js";

export function unregistered(request: Request, answers: Answers): Settled {
  return (
    byClass(request, answers) ??
    byDecorator(request) ??
    fromPackage(request) ??
    bySubtype(request, answers) ??
    unknown(request, answers)
  );
}

function byClass(request: Request, answers: Answers): Settled | undefined {
  const { token, isMany } = request;
  const own = answers.beanOf(token);
  if (own !== undefined) return found(request, own, "its class is asked for");
  const declared = isMany || token?.from ? undefined : answers.beanOf(declaredToken(request));
  if (declared === undefined) return undefined;
  return found(request, declared, `it is declared as one, though ${notShown(token)}`);
}

function byDecorator({ opaque }: Request): Settled | undefined {
  if (!opaque) return undefined;
  return opaque.from === undefined
    ? open("unknown", `@${opaque.name} may provide it, which only running can show`)
    : open("external", `@${opaque.name} gets it from ${opaque.from}`);
}

/** A token that is a type as well says what its beans have to be. */
function bySubtype({ token, isMany }: Request, answers: Answers): Settled | undefined {
  const asked = answers.classOf(token)?.outcome;
  const isBase = asked?.verdict === "abstract" || asked?.verdict === "no-filter-matched";
  const beans = answers.beansOfType(isBase ? asked.id : token?.namesake?.id);
  const [first, second] = beans;
  if (first === undefined || (second !== undefined && !isMany)) return undefined;
  const which = isMany ? "these are the beans" : "it is the only bean";
  return {
    injection: isMany ? listOfBeans(beans) : bean(first),
    reason: `${which} of the type ${token?.text}, though ${notShown(token)}`,
  };
}

function unknown(request: Request, answers: Answers): Settled {
  const { token, element, isNamedToken } = request;
  const reason =
    answers.whyNoBean(token) ??
    (isNamedToken
      ? notShown(token)
      : `it names no token, and ${typeInWords(element)} is no class that the source shows`);
  const candidates = answers
    .beansOfType(declaredToken(request)?.key)
    .map((name) => ({ bean: name, isChosen: false, reason: "only its type fits" }));
  return { ...open("unknown", reason), candidates };
}

/** A type parameter that nothing binds is no more than `unknown`, which is not what was written. */
function typeInWords(type: Type): string {
  const shown = showType(type);
  return ["any", "unknown"].includes(shown) ? "its type" : shown;
}

function declaredToken({ element }: Request): Token | undefined {
  return element.kind === "named" ? tokenOfType(element) : undefined;
}

function notShown(token: Token | undefined): string {
  return `the source does not show what ${token?.text} is registered with`;
}
