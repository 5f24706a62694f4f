import type { Fault } from "../source/fault.js";
import { wholeProject } from "../source/position.js";
import type { Property } from "./property.js";
import { type PropertySource, valueIn } from "./sources.js";

/** One of our own settings, such as `profiles.active`. Spring's spelling of it counts too. */
export function settingIn(source: PropertySource, name: string): Property | undefined {
  return valueIn(source, `beanscope.${name}`) ?? valueIn(source, `spring.${name}`);
}

export function splitOnCommas(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

export function invalidSetting(setting: Property, complaint: string, advice?: string): Fault {
  // -D and variables have no position, so the message names them and points at the project.
  const name = setting.at ? setting.key : `${setting.key} (${setting.origin})`;
  const at = setting.at ?? wholeProject;
  return { code: "invalid-property", message: `${name} ${complaint}`, at, advice };
}

export function unresolvedSetting(setting: Property, reason: string): Fault {
  const fault = invalidSetting(setting, `cannot be resolved: ${reason}`);
  return { ...fault, code: "unresolved-placeholder" };
}
