import type { Environment } from "../../annotations/index.js";
import type { ProjectEnvironment } from "../../environment/environment.js";
import { describeProperty } from "../../environment/property.js";

/** The environment, telling `observe` what was asked of it, so that a bare `false` has a reason. */
export function environmentView(
  environment: ProjectEnvironment,
  observe: (reason: string, key?: string) => void,
): Environment {
  function noting<T>(key: string, result: T): T {
    observe(describeProperty(key, environment.find(key)), key);
    return result;
  }
  function notingProfiles<T>(result: T): T {
    observe(environment.describeProfiles());
    return result;
  }
  function getProperty(key: string): string | undefined;
  function getProperty(key: string, fallback: string): string;
  function getProperty(key: string, fallback?: string): string | undefined {
    return noting(key, environment.getProperty(key) ?? fallback);
  }
  return {
    getProperty,
    containsProperty: (key) => noting(key, environment.containsProperty(key)),
    getActiveProfiles: () => notingProfiles(environment.getActiveProfiles()),
    acceptsProfiles: (...expressions) =>
      notingProfiles(environment.acceptsProfiles(...expressions)),
    resolvePlaceholders(text) {
      const resolved = environment.resolve(text);
      for (const { key } of resolved.ok ? resolved.used : []) noting(key, undefined);
      return environment.resolvePlaceholders(text);
    },
  };
}
