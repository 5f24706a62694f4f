// Planning at the build, where the environment, the disk and the user's code cannot be asked yet.
import type { ProjectClass } from "../model/project-class.js";
import type { Injection } from "./blueprint.js";
import type { PackageTest } from "./conditional/installed-manifest.js";
import type { PropertyTest } from "./conditional/property-test.js";
import type { TextRequest } from "./wiring/read-text.js";

/** Where a file is named. */
export interface Location {
  readonly text: string;
  /** The file in which that is written. */
  readonly from: string;
}

/** Supposes an answer to each question, and takes note of it for start-up to ask again. */
export interface Ahead {
  matches(condition: ProjectClass): boolean;
  hasProperty(test: PropertyTest): boolean;
  hasPackage(test: PackageTest): boolean;
  hasResource(location: Location): boolean;
  addProperties(location: Location, isOptional: boolean): void;
  /** Gives a stand-in for the value. Nothing else in a plan depends on that. */
  inject(request: TextRequest): Injection;
}

/** What a start has had from the user's conditions before it turned to the planner. */
export interface Asked {
  instanceOf(condition: ProjectClass): object | undefined;
  /** A condition that repeats the next of this one's answers, while there are any. */
  repeat(condition: ProjectClass): object | undefined;
}

export function supposed(holds: boolean): { outcome: "passed" | "failed"; reason: string } {
  return { outcome: holds ? "passed" : "failed", reason: "the build supposes so" };
}
