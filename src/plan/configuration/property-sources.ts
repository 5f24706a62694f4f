import { readPropertyFile } from "../../environment/property-file.js";
import type { Property } from "../../environment/property.js";
import { findAll, flagOf, textsOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { readResource } from "../resources.js";

export function addPropertySources(planning: Planning, { annotations }: ProjectClass): void {
  for (const { annotation } of findAll(annotations, "PropertySource")) {
    const isOptional = flagOf(annotation, "ignoreResourceNotFound");
    for (const location of textsOf(annotation)) {
      planning.ahead?.addProperties({ text: location.text, from: location.at.file }, !!isOptional);
      const properties = !planning.ahead && readProperties(planning, location, isOptional);
      if (properties) planning.environment.addLowest(properties);
    }
  }
}

export function readProperties(
  planning: Planning,
  location: Named,
  isOptional = false,
): Property[] | undefined {
  const { environment, problems } = planning;
  const resource = readResource(planning, location, isOptional);
  if (!resource) return undefined;
  const isActive = (profile: string): boolean => environment.isProfileActive(profile);
  const { properties, faults } = readPropertyFile(resource.file, resource.bytes, isActive);
  for (const fault of faults) problems.error(fault);
  return properties;
}
