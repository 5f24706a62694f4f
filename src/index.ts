export * from "./annotations/index.js";
export type { ContextOptions, ContextSource } from "./application/options.js";
export { createContext, run } from "./application/start.js";
