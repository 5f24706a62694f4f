import { callsOf } from "../calls.js";
import { constantNameOf, elementsOf } from "../forms.js";
import { propertyOf, textOf, type Value } from "../meaning.js";
import { type Framework, plain, type Registration } from "./framework.js";

const scopes = new Map([
  ["Singleton", "singleton"],
  ["Transient", "prototype"],
  // A request is here one call of `get`.
  ["Request", "resolution"],
]);

const targets = new Map<string, Registration["gives"]>([
  ["to", "class"],
  ["toSelf", "class"],
  ["toService", "alias"],
  ["toConstantValue", "value"],
  ["toDynamicValue", "value"],
  ["toResolvedValue", "value"],
]);
/** These give a function, whatever that goes on to make. */
const makers = /^to(Factory|AutoFactory|AutoNamedFactory|Provider|Constructor|Function)$/;

export const inversify: Framework = {
  name: "InversifyJS",
  // An extension of Theia has its Inversify from a package that is not in the project.
  packages:
    /^(inversify(-binding-decorators|-express-utils)?|@inversifyjs\/.+|@theia\/core\/shared\/inversify)(\/|$)/,
  stereotypes: {
    injectable: (scope) => ({ scope: scopeNamed(scope) }),
    provide: (token) => ({ token }),
    fluentProvide: (token) => ({ token }),
    controller: plain,
  },
  injectors: {
    inject: (token) => ({ injects: true, token }),
    multiInject: (token) => ({ injects: true, token, isMany: true }),
    named: (name) => ({ qualifier: name && [name] }),
    tagged: (key, value) => ({ qualifier: key && value && [key, value] }),
    targetName: plain,
    optional: () => ({ isOptional: true }),
    unmanaged: () => ({ isUnmanaged: true }),
  },
  combinators: ["decorate"],
  // Inversify 5 spells it without the second i.
  deferrers: ["LazyServiceIdentifier", "LazyServiceIdentifer"],
  defaultScope: (sites) =>
    sites.map((site) => scopeNamed(propertyOf(site, "defaultScope"))).find(Boolean) ?? "prototype",
  mentions:
    /\)\s*\.to(Self|Service|\w*(Value|Factory)|Provider|Constructor|Function)?[(<]|defaultScope/,
  registrations(site) {
    const calls = callsOf(site);
    const start = calls.findIndex(({ name }) => /^(bind|rebind|rebindSync)$/.test(name));
    const [bind, to, ...options] = start < 0 ? [] : calls.slice(start);
    const token = bind?.args[0];
    if (!token || !to) return [];
    const gives = targets.get(to.name);
    if (!gives && !makers.test(to.name)) return [];
    const scope = options.map(({ name }) => /^in(\w+)Scope$/.exec(name)?.[1]).find(Boolean);
    const when = options.find(({ name }) => name.startsWith("when"));
    const isQualified = /^when(Target)?(Named|Tagged)$/.test(when?.name ?? "");
    const isForUnnamed = /^when(TargetIs)?Default$/.test(when?.name ?? "");
    return [
      {
        token,
        gives: gives ?? "value",
        target: gives && (to.name === "toSelf" ? token : to.args[0]),
        scope: scopes.get(scope ?? ""),
        args: to.name === "toResolvedValue" ? elementsOf(to.args[1]) : undefined,
        qualifier: isQualified ? when?.args : undefined,
        isForUnnamed,
        isException: bind.name !== "bind" || (when && !isQualified && !isForUnnamed),
      },
    ];
  },
};

function scopeNamed(value: Value | undefined): string | undefined {
  return scopes.get(textOf(value) ?? constantNameOf(value) ?? "");
}
