import { ApplicationReadyEvent, ContextRefreshedEvent } from "../annotations/index.js";
import { invoke } from "../model/invoke.js";
import { parseApplicationArguments } from "./application-arguments.js";
import { BeanError } from "./errors.js";
import { listenersFor, notify, publish } from "./events.js";
import { obtain } from "./obtain.js";
import type { Runtime } from "./runtime.js";
import { awaited, type Task } from "./task.js";

/** The steps from loaded modules to a ready application. */
export class StartUp {
  /** Events from before the refresh wait, since their listeners may not exist yet. */
  readonly earlyEvents: unknown[] = [];
  /** The runner or listener that start-up is waiting for. */
  calling?: { readonly bean: string; readonly step: string };

  constructor(
    private readonly runtime: Runtime,
    private readonly args: readonly string[],
    private readonly isClosing: () => boolean,
  ) {}

  *run(): Task<void> {
    const { runtime } = this;
    const { context, blueprint } = runtime;
    yield* this.makeSingletons();
    runtime.phase = "running";
    for (const event of this.earlyEvents.splice(0)) yield* publish(runtime, event);
    runtime.emit({ type: "refreshed" });
    yield* this.announce(new ContextRefreshedEvent(context));
    yield* this.callRunners();
    yield* this.announce(new ApplicationReadyEvent(context));
    runtime.emit({ type: "ready", beans: blueprint.definitions.length });
  }

  private *makeSingletons(): Task<void> {
    const { factoryPostProcessors, postProcessors, singletons } = this.runtime.blueprint.startup;
    for (const name of factoryPostProcessors) yield* this.make(name);
    const made = [];
    for (const name of postProcessors) made.push({ name, instance: yield* this.make(name) });
    this.runtime.postProcessors.push(...made);
    for (const name of singletons) yield* this.make(name);
    this.stopIfClosing();
  }

  private *callRunners(): Task<void> {
    for (const { bean, takes } of this.runtime.blueprint.startup.runners) {
      const runner = yield* this.make(bean);
      const args = takes === "strings" ? this.args : [parseApplicationArguments(this.args)];
      yield* this.call(bean, "run", () => awaited(invoke(runner, "run", args)));
    }
    this.stopIfClosing();
  }

  private *announce(event: object): Task<void> {
    for (const listener of listenersFor(this.runtime, event)) {
      yield* this.call(listener.bean, listener.method, () => notify(this.runtime, listener, event));
    }
  }

  private make(name: string): Task<unknown> {
    this.stopIfClosing();
    const { bean } = this.runtime.definitions.require(name);
    return obtain(this.runtime, { bean, isFactory: true }, undefined);
  }

  /** What fails here fails the start, under the bean's name. */
  private *call(bean: string, method: string, work: () => Task<unknown>): Task<void> {
    const step = `in ${method}()`;
    this.calling = { bean, step };
    try {
      yield* work();
    } catch (error) {
      throw error instanceof BeanError ? error : new BeanError(bean, [bean], step, error);
    } finally {
      this.calling = undefined;
    }
  }

  private stopIfClosing(): void {
    if (this.isClosing()) throw new Error("the context was closed while it started");
  }
}
