import { constantNameOf, elementsOf, itemsOf } from "../forms.js";
import { propertyOf, type Value } from "../meaning.js";
import { type Declares, type Framework, plain, type Registration } from "./framework.js";
import { provided } from "./providers.js";

const scopes = new Map([
  ["REQUEST", "request"],
  ["TRANSIENT", "prototype"],
]);

export const nest: Framework = {
  name: "NestJS",
  packages: /^@nestjs\//,
  stereotypes: {
    Injectable: scoped,
    Controller: scoped,
    Module: (options) => ({ registrations: listedBy(options) }),
    Catch: plain,
    Resolver: plain,
    Scalar: plain,
    Plugin: plain,
    WebSocketGateway: plain,
    Processor: scoped,
    CommandHandler: (_, options) => scoped(options),
    QueryHandler: (_, options) => scoped(options),
    EventsHandler: plain,
  },
  injectors: {
    Inject: (token) => ({ injects: true, token }),
    InjectRepository: (token) => ({ injects: true, token, tokenMaker: "getRepositoryToken" }),
    InjectModel: (token) => ({ injects: true, token, tokenMaker: "getModelToken" }),
    InjectQueue: (token) => ({ injects: true, token, tokenMaker: "getQueueToken" }),
    Optional: () => ({ isOptional: true }),
  },
  combinators: ["applyDecorators"],
  deferrers: ["forwardRef"],
  defaultScope: () => "singleton",
  mentions: /\bprovide\b|\bDynamicModule\b|\bmodule\s*:/,
  lookalikes: /^@angular\//,
  registrations(site) {
    if (propertyOf(site, "module")) return listedBy(site);
    return provided(propertyOf(site, "provide"), site, {
      useClass: "class",
      useExisting: "alias",
      useValue: "value",
      useFactory: "value",
    }).map((registration) => ({
      ...registration,
      ...scoped(site),
      args: elementsOf(propertyOf(site, "inject")),
    }));
  },
};

function scoped(options: Value | undefined): Pick<Declares, "scope"> {
  return { scope: scopes.get(constantNameOf(propertyOf(options, "scope")) ?? "") };
}

/** The classes that a module lists. Its provider objects are found on their own. */
function listedBy(module: Value | undefined): Registration[] {
  return ["providers", "controllers"]
    .flatMap((key) => itemsOf(propertyOf(module, key)))
    .filter((item) => !propertyOf(item, "provide"))
    .map((token) => ({ token, gives: "class", target: token }));
}
