/** The result of `work` or, if Node runs out of things to do first, that of `instead`. */
export function unlessIdle<T, U>(work: Promise<T>, instead: () => U): Promise<T | U> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => void setImmediate(() => resolve(Promise.resolve().then(instead)));
    process.once("beforeExit", giveUp);
    work.then(resolve, reject).finally(() => process.off("beforeExit", giveUp));
  });
}
