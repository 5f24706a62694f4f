import type { Model } from "../model/model.js";
import type { Plan } from "../plan/plan.js";

type Surveyed = "definitions" | "modules" | "classes" | "scans" | "problems" | "skipped";

/** A survey's beans are never made. */
export const noCallbacks = { aware: [], init: [], destroy: [], isDisposableBean: false };

/** The parts of a plan that are about running it. */
export function nothingToRun({ classes, hierarchy }: Model): Omit<Plan, Surveyed> {
  const profiles = { active: [], defaults: [], origins: [] };
  return {
    entries: [],
    entryChoices: [],
    profiles: [],
    environment: { overrides: [], profiles, files: [], added: [] },
    conditions: [],
    beanDecisions: [],
    innerDefinitions: [],
    scopes: {
      custom: [],
      session: { timeoutMs: 0, maxCount: 0, cookie: { name: "", path: "", sameSite: "Lax" } },
    },
    startup: {
      factoryPostProcessors: [],
      postProcessors: [],
      singletons: [],
      listeners: [],
      runners: [],
    },
    // `why` finds the classes of an interface by these.
    knownClasses: classes.map(({ type }) => ({
      type,
      supertypes: hierarchy.supertypesOf(type),
      callbacks: noCallbacks,
      plannedMembers: [],
    })),
    knownAnnotations: [],
    typeCalls: [],
  };
}
