import type { ProjectEnvironment } from "../../environment/environment.js";
import { matchProfiles } from "../../environment/profiles.js";
import type { Reply } from "../user-condition.js";
import { listOf } from "../words.js";
import { passedIf, quoted } from "./question.js";

/** Passes if any of the expressions holds. The reason names the profiles that decide. */
export function askProfiles<Expression extends { readonly text: string }>(
  environment: ProjectEnvironment,
  expressions: readonly Expression[],
  onMalformed?: (reason: string, expression: Expression) => void,
): Reply {
  const isActive = (name: string): boolean => environment.isProfileActive(name);
  const answers = expressions.flatMap((expression) => {
    const result = matchProfiles(expression.text, isActive);
    if (!result.ok) onMalformed?.(result.reason, expression);
    return result.ok ? { text: expression.text.trim(), ...result } : [];
  });
  const holding = answers.find(({ match }) => match);
  const deciding = new Set((holding ? [holding] : answers).flatMap((each) => each.deciding));
  const { active } = environment.toData().profiles;

  // The words on the active profiles, which end each reason, may say it all.
  const only = answers.length === 1 ? (answers[0]?.text ?? "") : "";
  const isOneName = deciding.has(active.length > 0 ? only : only.replace(/^!/, ""));
  const on = [...deciding].filter(isActive);
  const off = [...deciding].filter((name) => !isActive(name));
  const facts = [
    ...(on.length < active.length ? state(on, "active") : []),
    ...state(off, "not active"),
  ].join(", and ");
  const which = holding && answers.length > 1 ? `${quoted([holding.text])} holds` : "";
  const isPlain = holding && deciding.has(holding.text);
  const lead = isOneName ? "" : [which, isPlain ? "" : facts].filter(Boolean).join(", as ");
  return {
    outcome: passedIf(holding !== undefined),
    reason: [lead, environment.describeProfiles()].filter(Boolean).join("; "),
    evidence: [],
  };
}

function state(names: readonly string[], what: string): string[] {
  return names.length > 0 ? [`${listOf(names)} ${names.length > 1 ? "are" : "is"} ${what}`] : [];
}
