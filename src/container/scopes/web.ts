import type { WebScopes } from "../../annotations/index.js";
import type { HttpObject, SessionSettings } from "../../plan/scopes/blueprint.js";
import { InactiveScopeError } from "../errors.js";
import { noRequest } from "./current-beans.js";
import { Exchange, rawOf } from "./exchange.js";
import { proxyOf } from "./proxy.js";
import type { Scopes } from "./scopes.js";
import { Sessions } from "./sessions.js";

const fields = {
  request: "request",
  response: "response",
  "raw request": "rawRequest",
  "raw response": "rawResponse",
} as const satisfies Record<HttpObject, keyof Exchange>;

/** Where the container meets an HTTP server. */
export class Web {
  readonly sessions: Sessions;
  /** The middleware may be mounted twice, as on an application and on one of its routers. */
  private readonly exchanges = new WeakMap<object, Exchange>();

  /** What the user's code sees of it. */
  readonly facade: WebScopes = {
    middleware: (request, response, next) => void this.exchangeOf(request, response).run(next),
    isInRequest: () => this.scopes.frames.getStore()?.exchange?.hasEnded === false,
    getSessionId: () => this.current("getSessionId()").session.id(),
    changeSessionId: () => this.current("changeSessionId()").session.changeId(),
    invalidateSession: async () => this.current("invalidateSession()").session.invalidate(),
  };

  constructor(
    settings: SessionSettings,
    private readonly scopes: Scopes,
  ) {
    this.sessions = new Sessions(settings, scopes);
  }

  /** A request's bean gets the object itself. Any other outlives it, and gets a proxy. */
  inject(object: HttpObject | "web scopes", holderScope: string | undefined): unknown {
    if (object === "web scopes") return this.facade;
    const get = (): object => this.current(`the injected ${object}`)[fields[object]];
    if (holderScope === "request") return get();
    return proxyOf({ title: `the current ${object}`, get });
  }

  private exchangeOf(request: object, response: object): Exchange {
    const raw = rawOf(request);
    const exchange =
      this.exchanges.get(raw) ?? new Exchange(request, response, this.scopes, this.sessions);
    this.exchanges.set(raw, exchange);
    return exchange;
  }

  private current(user: string): Exchange {
    const exchange = this.scopes.frames.getStore()?.exchange;
    if (exchange?.isUsable()) return exchange;
    throw new InactiveScopeError(
      `${user} needs a request, and ${exchange?.howItEnded() ?? noRequest}`,
    );
  }
}
