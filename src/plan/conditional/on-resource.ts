import { keysAskedBy } from "../../environment/placeholders.js";
import { findResources } from "../../environment/resources.js";
import { secretMasker } from "../../environment/secret-values.js";
import { maskInside } from "../../environment/secrets.js";
import { textsOf } from "../../model/annotation.js";
import { supposed } from "../ahead.js";
import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { watchKeys } from "../properties/key-notes.js";
import { listOf } from "../words.js";
import { allOf, type Finding, type QuestionReader, quoted } from "./question.js";

export const onResource: QuestionReader = (planning, written) => {
  const locations = textsOf(written, "resources");
  if (locations.length === 0) return "needs the location of a file";
  return {
    about: quoted(locations.map(({ text }) => maskInside(text))),
    ask: () =>
      allOf(
        locations.map((location) => lookFor(planning, location)),
        planning.hindsight,
      ),
  };
};

function lookFor(planning: Planning, { text, at }: Named): Finding {
  const { environment, files, model, ahead } = planning;
  if (ahead) return supposed(ahead.hasResource({ text, from: at.file }));
  const resolved = environment.resolve(text);
  const later = watchKeys(planning, keysAskedBy(resolved));
  if (!resolved.ok)
    return {
      outcome: "failed",
      reason: `the location cannot be resolved: ${resolved.reason}`,
      later,
    };

  const keys = resolved.used.map(({ key }) => key);
  const shown = (words: string): string => secretMasker(environment.toData())(words, keys);
  const { found, tried } = findResources(files, model.modules, resolved.value, at.file);
  if (found.length > 0)
    return { outcome: "passed", reason: shown(`there is ${listOf(found)}`), later };
  return {
    outcome: "failed",
    reason: shown(`there is no file ${resolved.value}`),
    evidence: [{ reason: shown(`looked for ${listOf(tried)}`) }],
    later,
  };
}
