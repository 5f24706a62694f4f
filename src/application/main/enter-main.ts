// Runs the main file up to its call of `run`. It then waits for the context that we start.
import type { ApplicationContext } from "../../annotations/index.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import { contextOptions, refuseUnknownOptions } from "../known-options.js";
import type { RunCall } from "../project-loader.js";
import { unlessIdle } from "../unless-idle.js";

/** Stands between the project's `run` and whoever starts the application. */
export class MainEntrance {
  private hear: (call: RunCall) => void = () => undefined;
  private giveContext: (context: ApplicationContext) => void = () => undefined;
  private readonly called = new Promise<RunCall>((resolve) => (this.hear = resolve));
  private readonly context = new Promise<ApplicationContext>((give) => (this.giveContext = give));
  /** Present once `run` has been called. */
  call?: RunCall;

  /** For `projectLoader`. */
  readonly onRun = (call: RunCall): Promise<ApplicationContext> => {
    this.hear(call);
    return this.context;
  };

  /** Gives nothing if the file ends without its call. Rejects with what it throws before that. */
  async enter(
    loader: ModuleLoader,
    absolute: string,
    args: readonly string[],
  ): Promise<RunCall | undefined> {
    process.argv.splice(1, Infinity, absolute, ...args);
    const { called } = this;
    const reached = Promise.race([called, loader.load(absolute).then(() => called)]);
    const call = (this.call = await unlessIdle(reached, () => undefined));
    if (!call) return undefined;
    await refuseUnknownOptions("an application", call.options, contextOptions);
    return { ...call, options: { ...call.options, args: call.options.args ?? args } };
  }

  /** Lets the file go on. Settles when it has come to its end. */
  resume(context: ApplicationContext): Promise<unknown> {
    this.giveContext(context);
    return this.call?.rest ?? Promise.resolve();
  }
}
