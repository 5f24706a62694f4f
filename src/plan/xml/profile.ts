import { askProfiles } from "../conditional/on-profile.js";
import { forcedReply } from "../conditions.js";
import type { Named } from "../draft.js";
import type { ConditionAnswer, Decision } from "../plan.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { attributeOf, type Element, namesIn } from "./element.js";

/** The answer to a `<beans profile>`. */
export interface Guard {
  readonly title: string;
  readonly decision: Decision;
}

/** Asks the profile of a `<beans>`, if it has one, and lists it among the plan's conditions. */
export function askProfile(planning: Planning, beans: Element): Guard | undefined {
  const { environment, problems, conditions } = planning;
  const profile = attributeOf(beans, "profile");
  if (!profile) return undefined;
  const { at } = profile;
  const expressions = expressionsIn(profile).map((text) => ({ text }));
  const answer = askProfiles(environment, expressions, (message) =>
    problems.error({ code: "invalid-xml", message, at }),
  );
  const title = `<beans profile="${profile.text}">`;
  const guards = listOf(contentsOf(beans), "and", 3) || at.file;
  const id = `${at.file} ${guards} ${title}`;

  const reply = forcedReply(planning, id) ?? answer;
  const result: ConditionAnswer = { ...reply, phase: "parsed" };
  const { outcome } = result;
  conditions.set(id, { id, title, at, guards, answers: [result], result });
  const reason = `condition ${title} ${outcome}: ${result.reason}`;
  return { title, decision: { outcome, reason, at, link: { kind: "condition", id } } };
}

/** White space separates plain names, but not the parts of an expression. */
function expressionsIn({ text }: Named): string[] {
  return text
    .split(/[,;]/)
    .flatMap((part) => (/[&|()]/.test(part) ? [part.trim()] : (part.match(/(!\s*)*\S+/g) ?? [])));
}

function contentsOf({ children }: Element): string[] {
  return children.flatMap((child) => {
    if (child.name === "beans") return contentsOf(child);
    const scanned = attributeOf(child, "base-package");
    if (scanned) return [`the scan of ${scanned.text}`];
    const [label] = ["alias", "id", "name", "class", "resource", "location"].flatMap((key) =>
      namesIn(attributeOf(child, key)),
    );
    return label?.text ?? [];
  });
}
