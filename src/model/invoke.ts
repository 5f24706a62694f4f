/** The method of that name on one of the user's objects, if it has one. */
export function methodOf(target: unknown, name: PropertyKey): CallableFunction | undefined {
  const member: unknown =
    target === undefined || target === null ? undefined : Reflect.get(Object(target), name);
  return typeof member === "function" ? member : undefined;
}

export function invoke(target: unknown, name: PropertyKey, args: readonly unknown[] = []): unknown {
  const method = methodOf(target, name);
  if (!method) throw new Error(`it has no method ${String(name)}()`);
  return Reflect.apply(method, target, args);
}
