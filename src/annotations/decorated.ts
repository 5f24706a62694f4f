// A module that awaits `run` cannot be imported until `run` has returned. Its classes can still be
// had, since they are the last that were handed to a decorator.

const recent: WeakRef<object>[] = [];
const mostKept = 1000;

/** Takes note if these are the arguments of a class's decorator, in either mode. */
export function noteDecorated([target, context]: readonly unknown[]): void {
  const isClass = context === undefined || Reflect.get(Object(context), "kind") === "class";
  if (typeof target !== "function" || !isClass || recent.at(-1)?.deref() === target) return;
  if (recent.push(new WeakRef(target)) > 2 * mostKept) recent.splice(0, mostKept);
}

/** The last comes last. */
export function recentlyDecorated(): object[] {
  return recent.flatMap((each) => each.deref() ?? []);
}
