import type { EnvironmentOptions } from "../../src/environment/assemble.js";
import { loadEnvironment } from "../../src/environment/load.js";
import type { ProjectFiles } from "../../src/source/files.js";

export function filesOf(contents: Record<string, string>): ProjectFiles {
  return { read: (file) => (file in contents ? Buffer.from(contents[file]!) : undefined) };
}

export function load(contents: Record<string, string>, options: Partial<EnvironmentOptions> = {}) {
  const defaults = { home: homeAt("src"), properties: {}, profiles: [], variables: {} };
  return loadEnvironment("/nowhere", filesOf(contents), { ...defaults, ...options });
}

/** An environment that has only these `-D` values. */
export function environmentOf(properties: Record<string, string>) {
  return load({}, { properties }).environment;
}

export const homeAt = (sourceRoot: string) => ({
  dir: "",
  sourceRoot,
  role: "application" as const,
});
