// Asks at start-up what the planner asked at the build.
import { isBuiltin } from "node:module";
import type { ProjectEnvironment } from "../../environment/environment.js";
import { findResource, type Home } from "../../environment/resources.js";
import type { Location } from "../../plan/ahead.js";
import type { Injection } from "../../plan/blueprint.js";
import { installedManifest, type PackageTest } from "../../plan/conditional/installed-manifest.js";
import { type PropertyTest, valuePasses } from "../../plan/conditional/property-test.js";
import type { Enums } from "../../plan/wiring/convert.js";
import { readText } from "../../plan/wiring/read-text.js";
import type { ProjectFiles } from "../../source/files.js";
import type { AskedConditions } from "./asked-conditions.js";
import type { LateText, Question } from "./format.js";

export interface Surroundings {
  readonly environment: ProjectEnvironment;
  readonly files: ProjectFiles & { readonly root: string };
  readonly homes: readonly [Home, ...Home[]];
  readonly conditions: AskedConditions;
}

/** Nothing stands for a fault, which it takes the planner to put into words. */
type Answer = boolean | undefined;

export function answerTo(question: Question, around: Surroundings): Answer | Promise<Answer> {
  switch (question.kind) {
    case "profile":
      return around.environment.isProfileActive(question.name);
    case "unset":
      return !around.environment.containsProperty(question.key);
    case "property":
      return hasProperty(around.environment, question.test);
    case "package":
      return hasPackage(around.files, question.test);
    case "resource":
      return fileAt(around, question.location) !== undefined;
    case "add properties":
      return addProperties(around, question.location, question.isOptional);
    case "condition":
      return around.conditions.ask(question.id, question.of);
  }
}

export function valueOf(
  { request, enums }: LateText,
  environment: ProjectEnvironment,
): Injection | undefined {
  const enumMembers: Enums["enumMembers"] = (type) => {
    const found = enums.find(([id]) => id === type.id);
    return found && new Map(found[1]);
  };
  const read = readText(environment, { enumMembers }, request, "");
  return "fault" in read ? undefined : read.injection;
}

export function hasPackage(files: Surroundings["files"], test: PackageTest): boolean {
  return test.name.startsWith("node:")
    ? isBuiltin(test.name)
    : installedManifest(files.root, files, test) !== undefined;
}

function hasProperty(environment: ProjectEnvironment, test: PropertyTest): Answer {
  const found = environment.find(test.key);
  if (!found) return test.matchIfMissing;
  const resolved = environment.resolve(found.value);
  return resolved.ok ? valuePasses(test, resolved.value) : undefined;
}

function fileAt(
  { environment, files, homes }: Surroundings,
  { text, from }: Location,
): string | undefined {
  const resolved = environment.resolve(text);
  const found = resolved.ok && findResource(files, homes, resolved.value, from);
  return found && "file" in found ? found.file : undefined;
}

async function addProperties(
  around: Surroundings,
  location: Location,
  isOptional: boolean,
): Promise<Answer> {
  const { environment, files } = around;
  const file = fileAt(around, location);
  const bytes = file === undefined ? undefined : files.read(file);
  if (file === undefined || !bytes) return isOptional;
  const { readPropertyFile } = await import("../../environment/property-file.js");
  const { properties, faults } = readPropertyFile(file, bytes, (name) =>
    environment.isProfileActive(name),
  );
  environment.addLowest(properties);
  return faults.length === 0;
}
