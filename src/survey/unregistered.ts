import { showType } from "../model/type.js";
import type { Answers } from "./answers.js";
import type { Request } from "./requests.js";
import { bean, found, listOfBeans, open, packageAsked, type Settled } from "./settled.js";
import { tokenOfType } from "./tokens.js";

/** Where the source registers nothing under the token, the types may still tell. */
export function unregistered(request: Request, answers: Answers): Settled {
  const { token, element, opaque, isNamedToken } = request;
  const own = answers.beanOf(token);
  if (own !== undefined) return found(request, own, "its class is asked for");
  const absent = `the source does not show what ${token?.text} is registered with`;
  const declared = element.kind === "named" ? tokenOfType(element) : undefined;
  const ofType = token?.from === undefined ? answers.beanOf(declared) : undefined;
  if (ofType !== undefined && !request.isMany)
    return found(request, ofType, `it is declared as one, though ${absent}`);
  const from = packageAsked(request);
  if (opaque?.from !== undefined)
    return open("external", `@${opaque.name} gets it from ${opaque.from}`);
  if (opaque) return open("unknown", `@${opaque.name} may provide it, which only running can show`);
  if (from !== undefined) return open("external", `it comes from ${from}`);

  const asked = answers.classOf(token)?.outcome;
  // A token that is a type as well says what its beans have to be.
  const typeId =
    token?.namesake?.id ??
    (asked?.verdict === "abstract" || asked?.verdict === "no-filter-matched"
      ? asked.id
      : undefined);
  const fitting = answers.beansOfType(typeId ?? declared?.key ?? "");
  const [only, other] = fitting;
  if (typeId !== undefined && only !== undefined && (!other || request.isMany)) {
    const which = request.isMany ? `these are the beans that are` : `it is the only bean that is`;
    const injection = request.isMany ? listOfBeans(fitting) : bean(only);
    return { injection, reason: `${which} of the type ${token?.text}, though ${absent}` };
  }
  const reason = asked
    ? `${asked.simpleName} is no bean: ${asked.summary}`
    : isNamedToken
      ? absent
      : `it names no token, and ${showType(element)} is no class that the source shows`;
  const candidates = fitting.map((bean) => ({
    bean,
    isChosen: false,
    reason: "only its type fits",
  }));
  return { ...open("unknown", reason), candidates: only === undefined ? undefined : candidates };
}
