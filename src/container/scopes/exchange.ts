import { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { ScopedBeans } from "./scoped-beans.js";
import type { Scopes } from "./scopes.js";
import { SessionLink } from "./session-link.js";
import type { Sessions } from "./sessions.js";

/** Node's own object, which Fastify keeps under `raw`. */
export function rawOf<T extends EventEmitter>(given: object): T {
  const raw: unknown = given instanceof EventEmitter ? given : Reflect.get(Object(given), "raw");
  if (raw instanceof EventEmitter) return raw as T;
  throw new TypeError(
    "the middleware takes the request and the response of node:http, Express or Fastify",
  );
}

/** A response that waits behind another on its connection never hears that the client has left. */
const openOn = new WeakMap<EventEmitter, Set<Exchange>>();

/** One request and its response, from the middleware to the end. */
export class Exchange {
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  readonly session: SessionLink;
  hasEnded = false;
  private readonly frame = { exchange: this };
  private readonly socket: IncomingMessage["socket"];
  private made?: ScopedBeans;
  private wasAnswered = false;

  /** `request` and `response` are as the middleware got them. */
  constructor(
    readonly request: object,
    readonly response: object,
    private readonly scopes: Scopes,
    sessions: Sessions,
  ) {
    this.rawRequest = rawOf(request);
    this.rawResponse = rawOf(response);
    this.socket = this.rawRequest.socket;
    this.session = new SessionLink(this.rawRequest, this.rawResponse, sessions);
    this.adoptEvents(this.rawRequest);
    this.adoptEvents(this.rawResponse, () => this.end());
    if (this.rawResponse.destroyed || this.socket.destroyed) this.end();
    else this.watchConnection();
  }

  run<T>(work: () => T): T {
    return this.scopes.frames.run(this.frame, work);
  }

  beans(): ScopedBeans {
    return (this.made ??= this.scopes.begin("request", this));
  }

  /** After its end, only the destroy methods of its beans may still use it. */
  isUsable(): boolean {
    return !this.hasEnded || this.scopes.frames.getStore()?.destroying?.isOver === false;
  }

  /** Completes "…, and". */
  howItEnded(): string {
    const cause = this.wasAnswered ? "the response has been sent" : "the client has gone away";
    return `the request has ended: ${cause}`;
  }

  /** Node emits a stream's events from its connection, which is part of no request. */
  private adoptEvents(stream: EventEmitter, afterClose?: () => void): void {
    const emit = stream.emit.bind(stream);
    stream.emit = (event: string | symbol, ...args: unknown[]): boolean => {
      try {
        return this.run(() => emit(event, ...args));
      } finally {
        if (event === "close") afterClose?.();
      }
    };
  }

  private watchConnection(): void {
    const known = openOn.get(this.socket);
    const open = (known ?? new Set<Exchange>()).add(this);
    if (known) return;
    openOn.set(this.socket, open);
    Exchange.endWith(this.socket, open);
  }

  /** A tick later, when the listeners of the response that did hear have had its beans. */
  private static endWith(socket: EventEmitter, open: ReadonlySet<Exchange>): void {
    socket.once("close", () => process.nextTick(() => open.forEach((each) => each.end())));
  }

  private end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.wasAnswered = this.rawResponse.writableEnded;
    openOn.get(this.socket)?.delete(this);
    if (this.made) void this.scopes.end(this.made).then(() => this.session.release());
    else this.session.release();
  }
}
