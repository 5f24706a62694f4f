// Reads the settings that name further files.
import type { Fault } from "../source/fault.js";
import {
  type ConfigLocation,
  defaultLocations,
  readLocation,
  type Surroundings,
} from "./config-locations.js";
import { type Resolution, splitOutsidePlaceholders } from "./placeholders.js";
import { type Property, secretBehind, showValue } from "./property.js";
import { invalidSetting, settingIn, splitOnCommas, unresolvedSetting } from "./settings.js";
import { elementsIn, type PropertySource, valueIn } from "./sources.js";

/** Locations that rank as one: the files of a profile in any of them beat the plain files of all. */
export interface LocationGroup {
  /** The loser first. */
  readonly locations: readonly ConfigLocation[];
  /** Of the files that are looked for in a folder. */
  readonly names: readonly string[];
  /** Present if it is an error that none of the locations is there. */
  readonly demand?: { readonly setting: Property; readonly shown: string };
}

export interface Importing extends Surroundings {
  resolve(text: string): Resolution;
  readonly faults: Fault[];
  readonly warnings: Fault[];
}

/** What applies to all locations, unless a file says otherwise for its own. */
export interface ImportRules {
  readonly names: readonly string[];
  readonly ignoresMissing: boolean;
}

export const defaultRules: ImportRules = { names: ["application"], ignoresMissing: false };

/** `sources` has the winner first. */
export function rulesIn(
  sources: readonly PropertySource[],
  inherited: ImportRules,
  importing: Importing,
): ImportRules {
  const winner = (name: string): { setting: Property; text: string } | undefined => {
    const [setting] = sources.flatMap((source) => settingIn(source, name) ?? []);
    if (!setting) return undefined;
    const resolved = importing.resolve(setting.value);
    if (!resolved.ok)
      return void importing.faults.push(unresolvedSetting(setting, resolved.reason));
    return resolved.value.trim() === "" ? undefined : { setting, text: resolved.value.trim() };
  };
  const [name, action] = [winner("config.name"), winner("config.on-not-found")];
  if (name?.text.includes("*"))
    importing.faults.push(invalidSetting(name.setting, "cannot hold a wildcard"));
  if (action && !/^(fail|ignore)$/i.test(action.text))
    importing.faults.push(invalidSetting(action.setting, "has to be fail or ignore"));
  return {
    names: name ? splitOnCommas(name.text) : inherited.names,
    ignoresMissing: action ? /^ignore$/i.test(action.text) : inherited.ignoresMissing,
  };
}

export function defaultGroup({ home }: Surroundings, { names }: ImportRules): LocationGroup {
  return { locations: defaultLocations(home), names };
}

/**
 * The groups of one setting, the loser first, from the first source that has it. Nothing if none
 * has. `from` is the file from which a bare path starts.
 */
export function groupsIn(
  sources: readonly PropertySource[],
  name: string,
  { importing, rules, from }: { importing: Importing; rules: ImportRules; from?: string },
): LocationGroup[] | undefined {
  const keys = [`spring.${name}`, `beanscope.${name}`];
  const isSet = (source: PropertySource, key: string): boolean =>
    !!valueIn(source, key)?.value.trim();
  const source = sources.find((each) => keys.some((key) => isSet(each, key)));
  if (!source) return undefined;
  const settings = keys.flatMap((key) => source(key) ?? elementsIn(source, key));
  return settings.flatMap((setting) =>
    splitOutsidePlaceholders(setting.value).flatMap((written) => {
      const resolved = importing.resolve(written);
      if (!resolved.ok) {
        // As in Boot, `optional:file:${DIR}/a.yml` is simply not there while DIR is not set.
        if (!written.trim().startsWith("optional:"))
          importing.faults.push(unresolvedSetting(setting, resolved.reason));
        return [];
      }
      const secret = secretBehind(written, resolved.used);
      return splitOnCommas(resolved.value).map((text) =>
        groupOf(text, { setting, shown: showValue(secret ?? "", text) }, importing, rules, from),
      );
    }),
  );
}

function groupOf(
  text: string,
  demand: NonNullable<LocationGroup["demand"]>,
  importing: Importing,
  { names, ignoresMissing }: ImportRules,
  from: string | undefined,
): LocationGroup {
  const isOptional = ignoresMissing || text.startsWith("optional:");
  const parts = text.split(";").map((part) => part.trim().replace(/^optional:\s*/, ""));
  const read = parts.filter(Boolean).map((part) => readLocation(part, importing, from));
  const refusal = read.find((each) => "complaint" in each);
  if (refusal) {
    const complaint = `names ${demand.shown}, which ${refusal.complaint}`;
    const fault = invalidSetting(demand.setting, complaint, refusal.advice);
    if (isOptional) importing.warnings.push({ ...fault, code: "unused-setting" });
    else importing.faults.push(fault);
  }
  const locations = read.flatMap((each) => ("complaint" in each ? [] : each));
  return { locations, names, demand: isOptional || refusal ? undefined : demand };
}
