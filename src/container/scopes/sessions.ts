import type { SessionSettings } from "../../plan/scopes/blueprint.js";
import type { ScopedBeans } from "./scoped-beans.js";
import type { Scopes } from "./scopes.js";

export interface Session {
  id: string;
  readonly beans: ScopedBeans;
  /** How many requests are using it. While any is, it does not expire. */
  requests: number;
  lastUsed: number;
}

const longestTimerMs = 2 ** 31 - 1;

/** The sessions that exist. They expire when idle, and the longest idle makes room for a new one. */
export class Sessions {
  /** The longest idle first. */
  private readonly byId = new Map<string, Session>();
  private timer?: NodeJS.Timeout;

  constructor(
    readonly settings: SessionSettings,
    private readonly scopes: Scopes,
  ) {}

  /** The session of the first id that has one, in use until `release`. */
  resume(ids: readonly string[]): Session | undefined {
    this.expire();
    const session = ids.map((id) => this.byId.get(id)).find((each) => each !== undefined);
    if (session) this.use(session, 1);
    return session;
  }

  /** A new session, in use until `release`. */
  begin(): Session {
    if (this.byId.size >= this.settings.maxCount) this.evict();
    const session = { id: newId(), beans: this.scopes.begin("session"), requests: 0, lastUsed: 0 };
    this.use(session, 1);
    return session;
  }

  release(session: Session): void {
    this.use(session, -1);
    if (!this.timer) this.expire();
  }

  changeId(session: Session): void {
    this.byId.delete(session.id);
    session.id = newId();
    this.use(session, 0);
  }

  end(session: Session): Promise<void> {
    this.byId.delete(session.id);
    return this.scopes.end(session.beans);
  }

  /** Their beans end with those of the other scopes. */
  close(): void {
    clearTimeout(this.timer);
    this.byId.clear();
  }

  private use(session: Session, change: number): void {
    session.requests += change;
    session.lastUsed = performance.now();
    this.byId.delete(session.id);
    if (!session.beans.isEnding) this.byId.set(session.id, session);
  }

  private longestIdle(): Session | undefined {
    for (const session of this.byId.values()) if (session.requests === 0) return session;
    return undefined;
  }

  /** The bound holds even when every session is in use. */
  private evict(): void {
    const session = this.longestIdle() ?? this.byId.values().next().value;
    if (session) void this.end(session);
  }

  /** Ends those whose time is up, and sees to it that a timer waits for the next. */
  private expire(): void {
    for (let session; (session = this.longestIdle());) {
      const leftMs = session.lastUsed + this.settings.timeoutMs - performance.now();
      if (leftMs > 0) return this.expireIn(leftMs);
      void this.end(session);
    }
  }

  private expireIn(delayMs: number): void {
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined;
        this.expire();
      },
      Math.min(delayMs, longestTimerMs),
    ).unref();
  }
}

function newId(): string {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(32))).toString("base64url");
}
