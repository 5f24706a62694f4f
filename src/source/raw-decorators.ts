import type { Module } from "./modules/module.js";

/** Whether tsc may write decorators into its output as they are, which no Node can parse. */
export function keepsDecorators(options: Module["compilerOptions"]): boolean {
  const { target, experimentalDecorators, noEmit, emitDeclarationOnly } = options;
  return target === "esnext" && !experimentalDecorators && !noEmit && !emitDeclarationOnly;
}
