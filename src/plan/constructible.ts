import type { ProjectClass } from "../model/project-class.js";
import type { NamedType } from "../model/type.js";
import type { Position } from "../source/position.js";
import type { Standing } from "./ledger.js";
import type { Planning } from "./planning.js";

/** Why the container could not call `new` on the class, if it could not. */
export function obstacleTo(subject: ProjectClass): Standing | undefined {
  const { facts, at } = subject;
  if (facts.isAbstract) {
    const reason = "the class is abstract, so it cannot be constructed";
    return {
      verdict: "abstract",
      summary: "abstract",
      deciding: { outcome: "failed", reason, at },
    };
  }
  return loadingObstacleTo(subject);
}

export function loadingObstacleTo({ facts, exportRef, at }: ProjectClass): Standing | undefined {
  if (exportRef) return undefined;
  const reason = facts.isLocal
    ? "the class is declared inside a function, so the container cannot load it"
    : "the class is not exported, so the container cannot load it";
  return {
    verdict: "not-exported",
    summary: "not exported",
    deciding: { outcome: "failed", reason, at },
  };
}

/**
 * The class that something names outright, as `@Import` does. If it cannot be constructed, that is
 * an error at `at`. `role` completes "cannot be …".
 */
export function requireClass(
  { model, ledger, problems }: Pick<Planning, "model" | "ledger" | "problems">,
  named: NamedType | string,
  { role, at }: { role: string; at: Position },
): ProjectClass | undefined {
  const found = typeof named === "string" ? model.classNamed(named) : model.classOf(named);
  if (!found) {
    const name = typeof named === "string" ? named : named.name;
    const alike = model.classes.filter(({ simpleName }) => `.${name}`.endsWith(`.${simpleName}`));
    const notes = alike.map((each) => ({ reason: `There is ${each.name}`, at: each.at }));
    const message = `${name} cannot be ${role}: the project has no such class`;
    problems.error({ code: "unknown-class", message, at, notes });
    return undefined;
  }
  const obstacle = obstacleTo(found);
  if (!obstacle) return found;
  ledger.reject(found, obstacle);
  problems.error({
    code: "unusable-class",
    message: `${found.name} cannot be ${role}: it is ${obstacle.summary}`,
    at,
    notes: [obstacle.deciding],
    link: { kind: "class", id: found.id },
  });
  return undefined;
}
