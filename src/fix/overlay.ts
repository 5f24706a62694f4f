import type { PlannedProject } from "../plan/planner.js";
import type { FileFacts } from "../source/facts.js";
import { factsOf } from "../source/syntax/read-facts.js";

export type FixableProject = PlannedProject & {
  readonly root: string;
  /** The files whose content is not what is on disk. */
  readonly overlaid?: ReadonlyMap<string, Uint8Array>;
};

/** The project as it would be with this content in one file. All other facts are shared. */
export function overlay(project: FixableProject, file: string, bytes: Uint8Array): FixableProject {
  let facts: FileFacts | undefined;
  return {
    root: project.root,
    layout: project.layout,
    resolve: project.resolve,
    overlaid: new Map([...(project.overlaid ?? []), [file, bytes]]),
    read: (asked) => (asked === file ? bytes : project.read(asked)),
    facts: (asked) => (asked === file ? (facts ??= factsOf(file, bytes)) : project.facts(asked)),
  };
}
