import { callsOf } from "../calls.js";
import { constantNameOf } from "../forms.js";
import { propertyOf, textOf, type Value } from "../meaning.js";
import { type Asks, type Framework, plain, type Registration } from "./framework.js";
import { provided } from "./providers.js";

const scopes = new Map([
  ["Singleton", "singleton"],
  ["Transient", "prototype"],
  ["ResolutionScoped", "resolution"],
  ["ContainerScoped", "container"],
]);

const keys = {
  useClass: "class",
  useToken: "alias",
  useValue: "value",
  useFactory: "value",
} as const;

export const tsyringe: Framework = {
  name: "tsyringe",
  packages: /^tsyringe(-neo)?(\/|$)/,
  stereotypes: {
    injectable: (options) => ({ token: propertyOf(options, "token") }),
    autoInjectable: plain,
    singleton: () => ({ scope: "singleton" }),
    scoped: (lifecycle, token) => ({ scope: scopeNamed(lifecycle), token }),
  },
  injectors: {
    inject: asks,
    injectAll: (token, options) => ({ ...asks(token, options), isMany: true }),
    injectWithTransform: (token) => asks(token),
    injectAllWithTransform: (token) => ({ ...asks(token), isMany: true }),
  },
  combinators: [],
  deferrers: ["delay"],
  defaultScope: () => "prototype",
  mentions: /\.register(Singleton|Type|Instance)?[(<]|\buse(Class|Token|Value|Factory)\b/,
  registrations(site) {
    // An entry of `@registry([…])`.
    const listed = provided(propertyOf(site, "token"), site, keys);
    return [
      ...withOptions(listed, propertyOf(site, "options")),
      ...callsOf(site).flatMap(({ name, args: [token, target, options] }, _, [first]) =>
        token ? withOptions(registered(name, first?.receiver ?? "", token, target), options) : [],
      ),
    ];
  },
};

function registered(
  method: string,
  receiver: string,
  token: Value,
  target?: Value,
): Registration[] {
  switch (method) {
    case "register": {
      const providers = provided(token, target, keys);
      // Many things have a `register`. With a bare class, only the name shows that it is ours.
      const isBare = target && providers.length === 0 && /container$/i.test(receiver);
      return isBare ? [{ token, gives: "class", target }] : providers;
    }
    case "registerSingleton":
      return [{ token, gives: "class", target: target ?? token, scope: "singleton" }];
    case "registerType":
      return target ? [{ token, gives: "class", target }] : [];
    case "registerInstance":
      return target ? [{ token, gives: "value", target }] : [];
    default:
      return [];
  }
}

function withOptions(registrations: readonly Registration[], options?: Value): Registration[] {
  const scope = scopeNamed(propertyOf(options, "lifecycle"));
  return registrations.map((each) => ({ scope, ...each, target: uncached(each.target) }));
}

/** The factory inside `instanceCachingFactory(…)`. */
function uncached(target: Value | undefined): Value | undefined {
  const [call] = target ? callsOf(target) : [];
  return /^instance(PerContainer)?CachingFactory$/.test(call?.name ?? "") ? call?.args[0] : target;
}

function asks(token?: Value, options?: Value): Asks {
  return { injects: true, token, isOptional: textOf(propertyOf(options, "isOptional")) === "true" };
}

function scopeNamed(lifecycle: Value | undefined): string | undefined {
  return scopes.get(constantNameOf(lifecycle) ?? "");
}
