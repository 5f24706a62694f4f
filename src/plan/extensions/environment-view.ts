import type { Environment } from "../../annotations/index.js";
import type { ProjectEnvironment } from "../../environment/environment.js";
import { keysAskedBy } from "../../environment/placeholders.js";
import { describeProperty } from "../../environment/property.js";
import { askProfiles } from "../conditional/on-profile.js";

/** The environment, telling `observe` what was asked of it, so that a bare `false` has a reason. */
export function environmentView(
  environment: ProjectEnvironment,
  observe: (reason: string, key?: string) => void,
): Environment {
  function noting<T>(key: string, result: T): T {
    observe(describeProperty(key, environment.find(key)), key);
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
    getActiveProfiles() {
      observe(environment.describeProfiles());
      return environment.getActiveProfiles();
    },
    acceptsProfiles(...expressions) {
      const accepts = environment.acceptsProfiles(...expressions);
      observe(
        askProfiles(
          environment,
          expressions.map((text) => ({ text })),
        ).reason,
      );
      return accepts;
    },
    resolvePlaceholders(text) {
      for (const key of keysAskedBy(environment.resolve(text))) noting(key, undefined);
      return environment.resolvePlaceholders(text);
    },
  };
}
