/** Every bound on what beanscope reads. docs/limits.md states them, and a test holds it to that. */
export const limits = {
  /** Of constants, types and mixins in source. */
  nesting: 500,
} as const;
