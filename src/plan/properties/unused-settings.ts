// Warns of each `spring.*` and `beanscope.*` key that has no effect.
import {
  type IdleSetting,
  idleSettings,
  knownKeys,
  lettersOf,
} from "../../environment/known-settings.js";
import { invalidSetting } from "../../environment/settings.js";
import type { Layout } from "../../source/layout.js";
import { MAPPERS } from "../../source/modules/installed.js";
import { nearSpellings } from "../near-spellings.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { namedKeys } from "./named-keys.js";

/** The groups that hold nothing but a container's own settings. */
const ourGroups = /^\w+\.(config|profiles?|autoconfigure|main|application\.json)(\.|$)/i;

/** Called when all that planning reads has been read. */
export function warnOfUnusedSettings(planning: Planning, layout: Layout): void {
  const { environment, problems, ahead } = planning;
  if (ahead) return;
  const usesMappers = layout.modules.some(({ name }) => name === MAPPERS);
  const suspects = idleSettings(environment, { usesMappers });
  if (suspects.length === 0) return;

  const named = namedKeys(planning, layout);
  for (const setting of suspects) {
    const { key, isVariable, reason } = setting;
    const near = reason === undefined ? nearKey(key) : undefined;
    const isEvident = ourGroups.test(key) || (near?.isSlip ?? false);
    // A shell has variables for other programs, and a built application has no source to search.
    const isDoubtful =
      !named.isComplete || (isVariable && key.startsWith("spring.") && !near && !reason);
    const isUsers = named.has(key) && !(reason !== undefined && ourGroups.test(key));
    if (!isUsers && (isEvident || !isDoubtful)) problems.warning(findingFor(setting, near?.key));
  }
}

function findingFor({ property, key, isVariable, reason }: IdleSetting, near?: string): Finding {
  const why = reason ?? "beanscope has no such setting, and nothing was found that reads it";
  const complaint = `has no effect: ${why}`;
  const fault = invalidSetting(property, complaint);
  const spelled = isVariable ? near?.toUpperCase().replace(/[.-]/g, "_") : near;
  return {
    code: "unused-setting",
    message: isVariable ? `the variable ${property.key} ${complaint}` : fault.message,
    at: fault.at,
    advice: spelled && `Did you mean ${spelled}?`,
    // A block of settings from a Java project makes one warning.
    cause: near ?? reason ?? key.split(".", 2).join("."),
  };
}

/** `isSlip` is false for Spring's prefix on a key that only has ours, which the user's code may read. */
function nearKey(key: string): { key: string; isSlip: boolean } | undefined {
  const [, prefix = "", name = ""] = /^([a-z]+)[._](.*)$/is.exec(key) ?? [];
  const group = /^profiles?\.groups?\.(.+)/i.exec(name)?.[1];
  if (group) return { key: `${prefix.toLowerCase()}.profiles.group.${group}`, isSlip: true };
  // The prefix is left out, since it would count towards the edits that are allowed.
  const byName = new Map(knownKeys.map((each) => [lettersOf(each.replace(/^\w+\./, "")), each]));
  const [nearest] = nearSpellings(lettersOf(name), byName.keys(), 1);
  const known = nearest === undefined ? undefined : byName.get(nearest);
  if (known === undefined) return undefined;
  const respelled = known.replace(/^\w+/, prefix.toLowerCase());
  if (respelled.endsWith(".profiles")) return { key: `${respelled}.active`, isSlip: true };
  return knownKeys.includes(respelled)
    ? { key: respelled, isSlip: true }
    : { key: known, isSlip: false };
}
