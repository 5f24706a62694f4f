// beanscope/vitest
export { tsconfigDecorators } from "./testing/vite-plugin.js";
