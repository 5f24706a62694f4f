import type { Environment } from "../../annotations/index.js";
import type { ProjectEnvironment } from "../../environment/environment.js";
import { describeProperty } from "../../environment/property.js";
import type { Note } from "../plan.js";

/** The environment, telling `observe` what was asked of it, so that a bare `false` has a reason. */
export function environmentView(
  environment: ProjectEnvironment,
  observe: (note: Note) => void,
): Environment {
  function noting<T>(key: string, result: T): T {
    observe({ reason: describeProperty(key, environment.find(key)) });
    return result;
  }
  function notingProfiles<T>(result: T): T {
    observe({ reason: environment.describeProfiles() });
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
