// Creation is written once, as generators, and driven synchronously for as long as nothing has to
// be awaited. The driver keeps its own stack, so a chain of any length cannot overflow Node's.
import { types } from "node:util";

export type Task<T> = Generator<Task<unknown> | Promise<unknown>, T, unknown>;

/** The value is boxed, so that a bean with a `then` method is not mistaken for a promise. */
export type Outcome<T> = { readonly value: T } | Promise<{ readonly value: T }>;

/** Runs another task without growing the call stack. */
export function* nested<T>(task: Task<T>): Task<T> {
  return (yield task) as T;
}

/** A task with nothing left to do. */
// eslint-disable-next-line require-yield -- It is a generator only to be a task.
export function* done<T>(value: T): Task<T> {
  return value;
}

/** Waits for the value if it is a promise. */
export function* awaited(value: unknown): Task<unknown> {
  return types.isPromise(value) ? yield value : value;
}

/** Runs the task up to its first promise. From there it goes on by itself. */
export function drive<T>(task: Task<T>): Outcome<T> {
  const stack: Task<unknown>[] = [task];

  function resume(input: unknown, hasFailed: boolean): Outcome<T> {
    let value = input;
    let isError = hasFailed;
    for (let top; (top = stack.at(-1));) {
      let step: IteratorResult<Task<unknown> | Promise<unknown>, unknown>;
      try {
        step = isError ? top.throw(value) : top.next(value);
      } catch (error) {
        stack.pop();
        value = error;
        isError = true;
        continue;
      }
      value = step.done ? step.value : undefined;
      isError = false;
      if (step.done) stack.pop();
      else if ("then" in step.value) {
        return step.value.then(
          (result) => resume(result, false),
          (error: unknown) => resume(error, true),
        );
      } else stack.push(step.value);
    }
    if (isError) throw value;
    return { value: value as T };
  }
  return resume(undefined, false);
}

export async function driveAsync<T>(task: Task<T>): Promise<T> {
  return (await drive(task)).value;
}

/** Throws if the task would have to be awaited. It still runs to its end, so nothing is made twice. */
export function driveSync<T>(task: Task<T>, complaint: () => string): T {
  const outcome = drive(task);
  if (!(outcome instanceof Promise)) return outcome.value;
  outcome.catch(() => undefined);
  throw new Error(complaint());
}
