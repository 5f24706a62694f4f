import type { Fault } from "../source/fault.js";
import type { Profiles } from "./environment.js";
import type { Resolution } from "./placeholders.js";
import type { Property } from "./property.js";
import { invalidSetting, settingIn, splitOnCommas, unresolvedSetting } from "./settings.js";
import type { PropertySource } from "./sources.js";
import { type EnvironmentWhatIf, whatIfOrigin } from "./what-if.js";

export interface NamedProfiles {
  readonly names: readonly string[];
  readonly origin: string;
}

/** Chooses the profiles from those given and the sources that need none, the winner first. */
export function chooseProfiles(
  given: NamedProfiles,
  sources: readonly PropertySource[],
  resolve: (text: string) => Resolution,
  switched: EnvironmentWhatIf["profiles"] = [],
): { profiles: Profiles; faults: Fault[] } {
  const faults: Fault[] = [];
  const everywhere = (name: string): Property[] =>
    sources.flatMap((source) => settingIn(source, `profiles.${name}`) ?? []);
  const winner = (name: string): Property[] => everywhere(name).slice(0, 1);

  const switchedTo = (state: boolean): string[] =>
    switched.filter(({ isActive }) => isActive === state).map(({ name }) => name);

  function namesIn(setting: Property): string[] {
    const resolved = resolve(setting.value);
    if (!resolved.ok) {
      faults.push(unresolvedSetting(setting, resolved.reason));
      return [];
    }
    const names = splitOnCommas(resolved.value);
    const wrong = names.find((name) => !isProfileName(name));
    if (wrong !== undefined) {
      const advice = "Separate names with commas. A name holds none of ! & | ( ) / \\.";
      faults.push(invalidSetting(setting, `names "${wrong}", which is no profile name`, advice));
    }
    return names.filter((name) => isProfileName(name) && !switchedTo(false).includes(name));
  }

  /** Each profile that the settings name, followed by the members of its group. */
  function expand(settings: readonly Property[]): { names: string[]; origins: string[] } {
    const named = settings.map((setting) => ({ ...setting, names: namesIn(setting) }));
    const pending = named.flatMap(({ names }) => names).reverse();
    const names = new Set<string>();
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (names.has(name)) continue;
      names.add(name);
      for (const member of winner(`group.${name}`).flatMap(namesIn).reverse()) pending.push(member);
    }
    const origins = named.filter(({ names }) => names.length > 0).map(({ origin }) => origin);
    return { names: [...names], origins: [...new Set(origins)] };
  }

  const flag = {
    key: "beanscope.profiles.active",
    value: given.names.join(","),
    origin: given.origin,
  };
  const chosen = given.names.length > 0 ? [flag] : winner("active");
  const supposed = { ...flag, value: switchedTo(true).join(","), origin: whatIfOrigin };
  // Included profiles come first, so that the files of the chosen ones win.
  const active = expand([...everywhere("include").reverse(), ...chosen, supposed]);
  const named = expand(winner("default"));
  const defaults = named.names.length > 0 ? named : expand([{ ...flag, value: "default" }]);
  const origins = active.names.length > 0 ? active.origins : named.origins;
  return { profiles: { active: active.names, defaults: defaults.names, origins }, faults };
}

/** A name becomes part of a file name, and must be one that an expression can ask for. */
export function isProfileName(name: string): boolean {
  return !/[!&|()/\\\0]/.test(name);
}
