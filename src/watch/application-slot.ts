import { setTimeout as pause } from "node:timers/promises";
import type { MainCall } from "../application/main/main-call.js";
import type { CompiledModule } from "../loader/transformer.js";
import { ApplicationRun, type RunSetup } from "./application-run.js";
import { expectation } from "./blueprint-patch.js";
import { Child, type Surroundings } from "./child.js";
import type { LiveStore } from "./live-store.js";
import { type Modules, modulesAtOnce, type Start, type ToApplication } from "./messages.js";

/** Long enough for a frame to be drawn. */
const frameMs = 100;

/** Runs at most one application at a time, and keeps the process for the next one waiting. */
export class ApplicationSlot {
  private readonly modules = new Map<string, CompiledModule>();
  private spare?: Child<ToApplication>;
  /** The last start that was ordered. The spare has been told of it. */
  private expected?: Start;
  private run?: ApplicationRun;
  /** Resolves when the last application has gone. */
  private vacated: Promise<void> = Promise.resolve();
  /** Grows with each order, so that one which had to wait knows if it still holds. */
  private orders = 0;
  private isClosed = false;

  constructor(
    private readonly store: LiveStore,
    private readonly setup: RunSetup & Surroundings,
  ) {}

  addModules(modules: Modules): void {
    for (const entry of modules) this.modules.set(...entry);
    this.spare?.send({ type: "modules", modules });
  }

  /** Closes the application, and then shows the phase. */
  async clear(phase: "starting" | "blocked" | "off"): Promise<void> {
    if (await this.vacate()) this.store.update({ application: phase });
  }

  /** Closes the application. Resolves to whether no later order has come meanwhile. */
  private async vacate(): Promise<boolean> {
    const order = ++this.orders;
    if (this.run) this.vacated = this.run.close();
    this.run = undefined;
    // The frame with the new plan comes first.
    setTimeout(() => {
      if (!this.isClosed && !this.run) this.waitingSpare();
    });
    await this.vacated;
    return order === this.orders;
  }

  async start(start: Start): Promise<void> {
    // The spare gets ready while the old application closes.
    this.expect(start, this.expected);
    if (!(await this.vacate()) || this.isClosed) return;
    this.store.beginRun();
    const run = (this.run = new ApplicationRun(this.waitingSpare(), start, this.store, this.setup));
    this.spare = undefined;
    // Any sooner, it would compete with this start-up, or with the frame that tells how it went.
    await run.settled;
    await pause(frameMs, undefined, { ref: false });
    if (!this.isClosed && this.run === run) this.waitingSpare();
  }

  get unansweredCall(): MainCall | undefined {
    return this.run?.unansweredCall;
  }

  proceed(start: Start): void {
    this.expect(start, this.expected);
    this.run?.proceed(start);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.vacate(), this.spare?.kill()]);
    this.store.update({ application: "off" });
  }

  private waitingSpare(): Child<ToApplication> {
    if (this.spare && !this.spare.hasExited) return this.spare;
    this.spare = new Child("application", this.setup);
    const modules = [...this.modules];
    while (modules.length > 0)
      this.spare.send({ type: "modules", modules: modules.splice(0, modulesAtOnce) });
    if (this.expected) this.expect(this.expected);
    return this.spare;
  }

  private expect(start: Start, known?: Start): void {
    this.expected = start;
    this.spare?.send(expectation(start, known));
  }
}
