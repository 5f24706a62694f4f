// Asks at start-up what the planner asked at the build.
import { isBuiltin } from "node:module";
import type { ProjectEnvironment } from "../../environment/environment.js";
import { findResources, type Home } from "../../environment/resources.js";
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
      return filesAt(around, question.location).length > 0;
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
  // Points that ask alike share one value here, and each has to get a random value of its own.
  const resolved = environment.resolve(request.text);
  if (resolved.ok && resolved.used.some(({ isRandom }) => isRandom)) return undefined;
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
  const resolved = environment.resolve(found);
  return resolved.ok ? valuePasses(test, resolved) : undefined;
}

function filesAt({ environment, files, homes }: Surroundings, { text, from }: Location): string[] {
  const resolved = environment.resolve(text);
  return resolved.ok ? findResources(files, homes, resolved.value, from).found : [];
}

async function addProperties(
  around: Surroundings,
  location: Location,
  isOptional: boolean,
): Promise<Answer> {
  const { environment, files } = around;
  const found = filesAt(around, location);
  if (found.length === 0) return isOptional;
  const { readPropertyFile } = await import("../../environment/property-file.js");
  const isActive = (name: string): boolean => environment.isProfileActive(name);
  const read = found.map((file) =>
    readPropertyFile(file, files.read(file) ?? new Uint8Array(), isActive),
  );
  for (const { properties } of read.toReversed()) environment.addLowest(properties);
  return read.every(({ faults }) => faults.length === 0);
}
