// beanscope/testing
export { TestComponent, TestConfiguration } from "./annotations/index.js";
export { createTestContext, type TestContextOptions } from "./testing/create-test-context.js";
export { replace, type Replacement } from "./testing/replacement.js";
