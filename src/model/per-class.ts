import type { Derived } from "./derivations.js";
import type { Model } from "./model.js";
import type { ProjectClass } from "./project-class.js";

/** Works something out once for each class, and again only when what it read of the model changes. */
export function perClass<T>(
  work: (model: Model, subject: ProjectClass) => T,
): (model: Model, subject: ProjectClass) => T {
  const results = new WeakMap<ProjectClass, Derived<T>>();
  return (model, subject) => model.derivations.recall(results, subject, () => work(model, subject));
}
