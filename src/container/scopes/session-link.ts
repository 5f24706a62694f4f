import type { IncomingMessage, ServerResponse } from "node:http";
import { InactiveScopeError } from "../errors.js";
import type { ScopedBeans } from "./scoped-beans.js";
import { sessionCookie, sessionIdsIn } from "./session-cookie.js";
import type { Session, Sessions } from "./sessions.js";
import { addCookieToHead } from "./set-cookie.js";

/** What one request has to do with a session: the one that it names, or one that it begins. */
export class SessionLink {
  private session?: Session;
  /** What the response will tell the client. */
  private cookie?: string;

  constructor(
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly sessions: Sessions,
  ) {
    this.session = sessions.resume(sessionIdsIn(request, sessions.settings.cookie));
  }

  id(): string | undefined {
    return this.session?.beans.isEnding ? undefined : this.session?.id;
  }

  /**
   * Begins a session if there is none. One that ended under this request is not replaced, or a slow
   * request would overwrite the cookie of a later login.
   */
  beans(wanted: string): ScopedBeans {
    if (this.session) return this.session.beans;
    if (this.response.headersSent || this.response.destroyed) {
      throw new InactiveScopeError(
        `${wanted} needs a new session, and it is too late to send its cookie. Use the bean before the response is written`,
      );
    }
    this.session = this.sessions.begin();
    this.tellClient(this.session.id);
    return this.session.beans;
  }

  changeId(): void {
    if (!this.session || this.session.beans.isEnding) return;
    if (this.response.headersSent) {
      throw new Error(
        "it is too late to send a new session id. Change it before the response is written",
      );
    }
    this.sessions.changeId(this.session);
    this.tellClient(this.session.id);
  }

  async invalidate(): Promise<void> {
    const { session } = this;
    if (!session) return;
    this.session = undefined;
    this.tellClient(undefined);
    await this.sessions.end(session);
  }

  release(): void {
    if (this.session) this.sessions.release(this.session);
  }

  private tellClient(id: string | undefined): void {
    if (this.cookie === undefined) addCookieToHead(this.response, () => this.cookie ?? "");
    this.cookie = sessionCookie(id, this.request, this.sessions.settings.cookie);
  }
}
