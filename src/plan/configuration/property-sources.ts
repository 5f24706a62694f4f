import { readPropertyFile } from "../../environment/property-file.js";
import type { Property } from "../../environment/property.js";
import { findAll, flagOf, textsOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { readResources } from "../resources.js";

export function addPropertySources(planning: Planning, { annotations }: ProjectClass): void {
  for (const { annotation } of findAll(annotations, "PropertySource")) {
    const isOptional = flagOf(annotation, "ignoreResourceNotFound");
    for (const location of textsOf(annotation)) {
      planning.ahead?.addProperties({ text: location.text, from: location.at.file }, !!isOptional);
      const found = planning.ahead ? [] : readProperties(planning, location, isOptional);
      for (const properties of found.reverse()) planning.environment.addLowest(properties);
    }
  }
}

/** Those of each file that the location names, the winner first. */
export function readProperties(
  planning: Planning,
  location: Named,
  isOptional = false,
): Property[][] {
  const { environment, problems } = planning;
  const isActive = (profile: string): boolean => environment.isProfileActive(profile);
  return readResources(planning, location, isOptional).map(({ file, bytes }) => {
    const { properties, faults } = readPropertyFile(file, bytes, isActive);
    for (const fault of faults) problems.error(fault);
    return properties;
  });
}
