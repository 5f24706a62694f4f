import { keysAskedBy } from "../../environment/placeholders.js";
import { describeProperty, secretBehind, showValue } from "../../environment/property.js";
import { type Annotation, flagOf, textOf, textsOf } from "../../model/annotation.js";
import { supposed } from "../ahead.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { watchKeys } from "../properties/key-notes.js";
import { valuePasses } from "./property-test.js";
import { allOf, type Finding, passedIf, type QuestionReader, quoted } from "./question.js";

export const onProperty: QuestionReader = (planning, written) => {
  const [names, values] = [textsOf(written, "name"), textsOf(written)];
  if (names.length > 0 && values.length > 0) return "takes name or value, not both";
  const prefix = (textOf(written, "prefix") ?? "").trim().replace(/[^.]$/, "$&.");
  const keys = [...names, ...values].map(({ text }) => prefix + text);
  if (keys.length === 0) return "needs the name of a property";
  return {
    about: quoted(keys),
    ask: () =>
      allOf(
        keys.map((key) => examine(planning, written, key)),
        planning.hindsight,
      ),
  };
};

const onDefault = ". Only matchIfMissing lets a key pass that is not set";

function examine(planning: Planning, written: Annotation, key: string): Finding {
  const { environment, problems, ahead } = planning;
  const wanted = textOf(written, "havingValue");
  const test = {
    key,
    havingValue: wanted,
    matchIfMissing: flagOf(written, "matchIfMissing") === true,
  };
  if (ahead) return supposed(ahead.hasProperty(test));
  const found = environment.find(key);
  const seen = describeProperty(key, found);
  if (!found) {
    return test.matchIfMissing
      ? {
          outcome: "passed",
          reason: `${seen}, and matchIfMissing is true`,
          later: watchKeys(planning, [key]),
        }
      : { outcome: "failed", reason: seen, later: watchKeys(planning, [key], onDefault) };
  }
  const resolved = environment.resolve(found);
  if (!resolved.ok) {
    const message = `${key} cannot be resolved: ${resolved.reason}`;
    const notes: Note[] = [{ reason: "A condition asks for it", at: written.at }];
    const later = watchKeys(planning, [resolved.key]);
    planning.hindsight.complete(notes, later);
    problems.error({ code: "unresolved-placeholder", message, at: found.at ?? written.at, notes });
    return { outcome: "unknown", reason: message, later };
  }

  const secretKey = secretBehind(found.value, resolved.used) ?? key;
  const gives =
    resolved.value === found.value ? "" : `, which gives ${showValue(secretKey, resolved.value)}`;
  const holds = valuePasses(test, resolved);
  const contrast = wanted && !holds ? `, not ${showValue(key, wanted)}` : "";
  const later = watchKeys(planning, [key, ...keysAskedBy(resolved)]);
  return { outcome: passedIf(holds), reason: seen + gives + contrast, later };
}
