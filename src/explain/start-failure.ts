import { BeanError } from "../container/errors.js";
import { secretMasker } from "../environment/secret-values.js";
import type { Plan, Problem } from "../plan/plan.js";
import { messageOf } from "../plan/words.js";
import { type Position, wholeProject } from "../source/position.js";

/** An error from the running application as a problem, placed in the user's source. */
export function startFailure(
  plan: Pick<Plan, "definitions" | "environment">,
  error: unknown,
  positionOf: (error: unknown) => Position | undefined,
): Problem {
  const name = error instanceof BeanError ? error.bean : undefined;
  const bean = plan.definitions.find((each) => each.name === name);
  const thrownAt = positionOf(error instanceof BeanError ? error.cause : error);
  return {
    code: "start-failed",
    severity: "error",
    message: secretMasker(plan.environment)(messageOf(error)),
    at: thrownAt ?? bean?.at ?? wholeProject,
    notes: bean ? [{ reason: `${bean.name} comes from ${bean.origin}`, at: bean.at }] : [],
    advice: isImportCycle(error) ? importCycleAdvice : undefined,
    stopsStart: true,
    link: bean && { kind: "bean", name: bean.name },
  };
}

const importCycleAdvice =
  "Files that import each other use a class before it is defined. In basePackageClasses or a filter, " +
  "write typeOf<TheClass>() with import type, which loads nothing.";

function isImportCycle(error: unknown): boolean {
  return error instanceof ReferenceError && error.message.endsWith("before initialization");
}
