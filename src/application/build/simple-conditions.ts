import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { ProjectFiles } from "../../source/files.js";

/**
 * Without the planner, a condition can be given only the environment, and only in `matches`.
 * One that gets past this and reaches for more is caught at start-up, and asked again.
 * Completes "the condition X …".
 */
export function needsPlanner(
  model: Model,
  sources: ProjectFiles,
  condition: ProjectClass,
): string | undefined {
  const owners = model.ancestorsOf(condition.type).map(({ owner }) => owner);
  const takesArguments = owners.some(({ constructorParameters }) => constructorParameters?.length);
  if (takesArguments || model.implemented(condition.type, "EnvironmentAware"))
    return "is given the environment when it is made";
  const matches = owners.flatMap(({ methods }) => methods).find(({ name }) => name === "matches");
  const mayRead = matches?.parameters.some(
    ({ name, isRest }, place) => isRest || (place > 0 && !name.startsWith("_")),
  );
  if (mayRead ?? true) return "may look at what it guards";
  const mentionsRegistry = ({ at }: ProjectClass): boolean =>
    Buffer.from(sources.read(at.file) ?? "registry").includes("registry");
  return owners.some(mentionsRegistry) ? "may look at the registry" : undefined;
}
