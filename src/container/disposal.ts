import { invoke } from "../model/invoke.js";
import { messageOf } from "../plan/words.js";
import type { Emit } from "./lifecycle-event.js";

export interface Disposal {
  readonly instance: unknown;
  readonly methods: readonly PropertyKey[];
}

/** Calls a bean's destroy methods. One that fails is reported, and the others still run. */
export async function dispose(emit: Emit, name: string, disposal: Disposal): Promise<void> {
  const began = performance.now();
  for (const method of disposal.methods) {
    try {
      await invoke(disposal.instance, method);
    } catch (error) {
      const shown =
        typeof method === "symbol"
          ? `[${method === Symbol.dispose ? "Symbol.dispose" : "Symbol.asyncDispose"}]`
          : String(method);
      emit({ type: "destroy-failed", bean: name, method: shown, message: messageOf(error) });
    }
  }
  emit({ type: "destroyed", bean: name, took: performance.now() - began });
}
