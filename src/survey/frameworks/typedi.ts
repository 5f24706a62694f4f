import { callsOf } from "../calls.js";
import { itemsOf } from "../forms.js";
import { meaningOf, propertyOf, textOf, type Value } from "../meaning.js";
import type { Framework } from "./framework.js";
import { provided } from "./providers.js";

export const typedi: Framework = {
  name: "TypeDI",
  packages: /^(typedi|typeorm-typedi-extensions)(\/|$)/,
  stereotypes: {
    Service: (given) => ({
      token: isObject(given) ? propertyOf(given, "id") : given,
      scope: textOf(propertyOf(given, "transient")) === "true" ? "prototype" : undefined,
    }),
  },
  injectors: {
    Inject: (token) => ({ injects: true, token }),
    InjectMany: (token) => ({ injects: true, token, isMany: true }),
    OrmRepository: (token) => ({ injects: true, token, tokenMaker: "getRepository" }),
    InjectRepository: (token) => ({ injects: true, token, tokenMaker: "getRepository" }),
  },
  combinators: [],
  deferrers: [],
  defaultScope: () => "singleton",
  mentions: /container(\.of\([^()]*\))?\s*\.set[(<]/i,
  registrations: (site) =>
    callsOf(site).flatMap(({ name, args: [token, target] }, _, [first]) => {
      if (name !== "set" || !/container$/i.test(first?.receiver ?? "")) return [];
      if (token && target) return [{ token, gives: "value" as const, target }];
      return itemsOf(token).flatMap((each) =>
        provided(propertyOf(each, "id"), each, { type: "class", value: "value", factory: "value" }),
      );
    }),
};

function isObject(value: Value | undefined): boolean {
  const meaning = value && meaningOf(value);
  return meaning?.kind === "written" && meaning.expression.kind === "object";
}
