import { invoke, methodOf } from "../model/invoke.js";
import type { AwareMethod, Callbacks, Definition } from "../plan/blueprint.js";
import type { Creation } from "./creation.js";
import type { Runtime } from "./runtime.js";
import { awaited, type Task } from "./task.js";

export function needsInitializing(
  { postProcessors }: Runtime,
  { initMethod }: Definition,
  { aware, init }: Callbacks,
): boolean {
  return Boolean(initMethod) || aware.length + init.length + postProcessors.length > 0;
}

/** Aware callbacks, post-processors before, init callbacks, post-processors after. */
export function* initialize(
  runtime: Runtime,
  creation: Creation,
  instance: unknown,
  callbacks: Callbacks,
): Task<unknown> {
  const { context, environment, tracker } = runtime;
  const { name, initMethod } = creation.definition;
  const call = (target: unknown, method: string, ...args: unknown[]): Task<unknown> =>
    awaited(tracker.run(creation, `in ${method}()`, () => invoke(target, method, args)));
  const told: Record<AwareMethod, unknown> = {
    setBeanName: name,
    setEnvironment: environment,
    setApplicationEventPublisher: context,
    setApplicationContext: context,
  };

  for (const method of callbacks.aware) yield* call(instance, method, told[method]);
  const bean = yield* postProcess(runtime, creation, "postProcessBeforeInitialization", instance);
  for (const method of new Set([...callbacks.init, ...(initMethod ? [initMethod] : [])])) {
    const began = performance.now();
    // A replacement that lacks the callback leaves it to the original.
    yield* call(methodOf(bean, method) ? bean : instance, method);
    runtime.emit({ type: "initialized", bean: name, method, took: performance.now() - began });
  }
  return yield* postProcess(runtime, creation, "postProcessAfterInitialization", bean);
}

export function* postProcess(
  { postProcessors, tracker }: Runtime,
  creation: Creation,
  method: "postProcessBeforeInitialization" | "postProcessAfterInitialization",
  bean: unknown,
): Task<unknown> {
  let current = bean;
  for (const { name, instance } of postProcessors) {
    if (!methodOf(instance, method)) continue;
    const args = [current, creation.definition.name];
    current =
      (yield* awaited(
        tracker.run(creation, `in the post-processor ${name}`, () =>
          invoke(instance, method, args),
        ),
      )) ?? current;
  }
  return current;
}

const disposing = [Symbol.asyncDispose, Symbol.dispose];
const disposingOrClosing = [...disposing, "close", "shutdown"];

/** At most one method is inferred, since a `Symbol.dispose` mostly just calls `close`. */
export function destroyMethodsOf(
  { destroyMethod, infersClose }: Definition,
  instance: unknown,
  callbacks: Callbacks,
): readonly PropertyKey[] {
  const inferable = infersClose ? disposingOrClosing : disposing;
  const inferred = callbacks.isDisposableBean
    ? undefined
    : inferable.find((method) => methodOf(instance, method));
  const last = destroyMethod ?? inferred;
  if (!last && callbacks.destroy.length < 2) return callbacks.destroy;
  return [...new Set([...callbacks.destroy, ...(last ? [last] : [])])];
}
