import { AsyncLocalStorage } from "node:async_hooks";
import {
  type ApplicationContext,
  ApplicationFailedEvent,
  ContextClosedEvent,
} from "../annotations/index.js";
import { ProjectEnvironment } from "../environment/environment.js";
import { secretMasker } from "../environment/secret-values.js";
import type { ProjectCode } from "../model/project-code.js";
import { type Blueprint, injectionPointsOf } from "../plan/blueprint.js";
import { classesIn } from "../plan/properties/blueprint.js";
import { messageOf } from "../plan/words.js";
import { Context } from "./context.js";
import { CreationTracker } from "./creation.js";
import { Definitions } from "./definitions.js";
import { Dependants } from "./dependants.js";
import { BeanError } from "./errors.js";
import { listenersFor, notify, publish } from "./events.js";
import type { Emit, LifecycleEvent } from "./lifecycle-event.js";
import { Recipes } from "./recipes.js";
import { RuntimeTypes } from "./runtime-types.js";
import type { Runtime } from "./runtime.js";
import { Scopes } from "./scopes/scopes.js";
import { Web } from "./scopes/web.js";
import { Singletons } from "./singletons.js";
import { StartUp } from "./start-up.js";
import { driveAsync } from "./task.js";

export interface ContainerOptions {
  /** For the runners. */
  readonly args?: readonly string[];
  readonly onEvent?: (event: LifecycleEvent) => void;
  /** Leaves out the `created` events. */
  readonly isQuiet?: boolean;
  /** Called before the user's code runs as a step in making the bean. */
  readonly onStep?: (bean: string) => void;
}

/** The files that the container loads. Those of rejected classes are not among them. */
export function filesToLoad({ definitions, innerDefinitions }: Blueprint): string[] {
  const files = new Set<string>();
  for (const definition of [...definitions, ...innerDefinitions]) {
    if ("of" in definition.maker) files.add(definition.maker.of.file);
    for (const { injection } of injectionPointsOf(definition)) {
      if (injection.kind === "class") files.add(injection.of.file);
      if (injection.kind === "bound")
        for (const { file } of classesIn(injection.bound)) files.add(file);
    }
  }
  return [...files];
}

/** Runs a blueprint, from start to close. */
export class Container {
  readonly context: ApplicationContext;
  private readonly runtime: Runtime;
  private readonly insideClose = new AsyncLocalStorage<true>();
  private readonly startUp: StartUp;
  private closing?: Promise<void>;

  constructor(blueprint: Blueprint, code: ProjectCode, options: ContainerOptions = {}) {
    const began = performance.now();
    let mask: ((text: string) => string) | undefined;
    const emit: Emit = (happening) =>
      options.onEvent?.({
        ...happening,
        ...("message" in happening && {
          message: (mask ??= secretMasker(blueprint.environment))(happening.message),
        }),
        time: performance.now() - began,
      });
    this.context = new Context({
      runtime: () => this.runtime,
      publish: (event) => this.publish(event),
      close: () => this.close(),
    });
    const dependants = new Dependants();
    const scopes = new Scopes(() => this.runtime);
    this.runtime = {
      blueprint,
      code,
      emit,
      context: this.context,
      environment: new ProjectEnvironment(blueprint.environment),
      definitions: new Definitions(blueprint),
      types: new RuntimeTypes(blueprint, code),
      singletons: new Singletons(emit, dependants),
      scopes,
      web: new Web(blueprint.scopes.session, scopes),
      proxies: new Map(),
      dependants,
      tracker: new CreationTracker(options.onStep),
      recipes: new Recipes(() => this.runtime),
      isQuiet: options.isQuiet ?? !options.onEvent,
      postProcessors: [],
      settledPoints: new Set(),
      phase: "starting",
    };
    this.startUp = new StartUp(this.runtime, options.args ?? [], () => this.closing !== undefined);
  }

  /**
   * Resolves when the application is ready, or has been closed on the way there.
   * If it fails, what was made is destroyed before the promise is rejected.
   */
  async start(): Promise<void> {
    const { blueprint, code, emit } = this.runtime;
    try {
      const files = filesToLoad(blueprint);
      if (code.loadAll) await code.loadAll(files);
      else for (const file of files) await code.load(file);
      await driveAsync(this.startUp.run());
    } catch (error) {
      if (this.closing) return this.closing;
      const failure = error instanceof Error ? error : new Error(String(error));
      emit({
        type: "failed",
        bean: error instanceof BeanError ? error.bean : undefined,
        message: failure.message,
      });
      await this.announce(new ApplicationFailedEvent(this.context, failure));
      await this.close();
      throw failure;
    }
  }

  close(): Promise<void> {
    // A callback that closing waits for must not wait for closing in turn.
    if (this.insideClose.getStore()) return Promise.resolve();
    const mayWait = this.runtime.tracker.current() === undefined;
    return (this.closing ??= this.insideClose
      .run(true, () => this.shutDown(mayWait))
      .finally(() => this.insideClose.disable()));
  }

  /** Says what the container is waiting for, once its host has given up waiting. */
  stuckError(): Error {
    const cause = new Error("it awaits something that has not happened");
    const creation = this.runtime.tracker.latest();
    if (creation)
      return new BeanError(creation.definition.name, creation.chain(), creation.step, cause);
    const { calling } = this.startUp;
    if (calling) return new BeanError(calling.bean, [calling.bean], calling.step, cause);
    return new Error(`${this.closing ? "closing" : "start-up"} did not finish: ${cause.message}`);
  }

  private async publish(event: unknown): Promise<void> {
    if (this.runtime.phase === "starting") this.startUp.earlyEvents.push(event);
    else if (this.runtime.phase === "closed")
      throw new Error("an event cannot be published: the context is closed");
    else await driveAsync(publish(this.runtime, event));
  }

  /** On the way down a listener that fails stops nothing. After a failed start, none is made. */
  private async announce(event: object): Promise<void> {
    const { runtime } = this;
    for (const listener of listenersFor(runtime, event)) {
      const { bean, method } = listener;
      if (runtime.phase === "starting" && !runtime.singletons.instances.has(bean)) continue;
      await driveAsync(notify(runtime, listener, event)).catch((error: unknown) =>
        runtime.emit({ type: "destroy-failed", bean, method, message: messageOf(error) }),
      );
    }
  }

  private async shutDown(mayWait: boolean): Promise<void> {
    const { runtime } = this;
    runtime.emit({ type: "closing" });
    if (runtime.phase === "running") await this.announce(new ContextClosedEvent(this.context));
    runtime.phase = "destroying";
    if (mayWait) await runtime.tracker.idle();
    await runtime.singletons.destroyAll((name) => runtime.scopes.destroyEverywhere(name));
    await runtime.scopes.endAll();
    runtime.web.sessions.close();
    runtime.phase = "closed";
    runtime.emit({ type: "closed" });
  }
}
