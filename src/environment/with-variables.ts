import type { Property } from "./property.js";

/** Lets the user's extension points find these in `process.env`, as they do in the application. */
export async function withVariables<T>(
  variables: readonly Property[],
  work: () => Promise<T>,
): Promise<T> {
  if (variables.every(({ key, value }) => process.env[key] === value)) return work();
  // All of it is restored, since the user's code may load the same files.
  const before = { ...process.env };
  setVariables(variables);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(process.env))
      if (!Object.hasOwn(before, name)) delete process.env[name];
    Object.assign(process.env, before);
  }
}

export function setVariables(variables: readonly Property[]): void {
  for (const { key, value } of variables) process.env[key] = value;
}
