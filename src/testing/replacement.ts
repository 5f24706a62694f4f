import type { Class, TypeRef } from "../annotations/index.js";

/** Made by `replace`. */
export interface Replacement {
  readonly target: string | Class | TypeRef;
  readonly instance: unknown;
}

/**
 * Puts `instance` in the place of the bean of a class, an interface or a name. If no bean has the
 * class or the interface, it is added. It is used as it is: not injected, initialised or destroyed.
 */
export function replace<T>(type: Class<T> | TypeRef<T>, instance: NoInfer<Partial<T>>): Replacement;
export function replace(name: string, instance: unknown): Replacement;
export function replace(target: Replacement["target"], instance: unknown): Replacement {
  return { target, instance };
}
