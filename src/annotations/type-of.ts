/** Stands for a type where a value is needed. */
export interface TypeRef<T = unknown> {
  readonly type?: T;
}

/** Names an interface, or a type with arguments, where a value is needed: `typeOf<Animal>()`. */
export function typeOf<T>(): TypeRef<T> {
  // The type argument is erased. The call's position is kept, and the plan knows what stands there.
  const ref = {};
  Error.captureStackTrace(ref, typeOf);
  return ref;
}

/**
 * The stack frame of the `typeOf` call that made `ref`.
 * @internal
 */
export function callSiteOf(ref: TypeRef): string | undefined {
  return "stack" in ref && typeof ref.stack === "string" ? ref.stack.split("\n")[1] : undefined;
}
