import type { PlannedProject } from "../plan/planner.js";
import { decodeText } from "../source/decode.js";
import type { FileFacts } from "../source/facts.js";
import type { Layout } from "../source/layout.js";
import { manifestOf, moduleOf } from "../source/modules/module.js";
import { withRoles } from "../source/modules/roles.js";
import { factsOf, readJson } from "../source/syntax/read-facts.js";

export type FixableProject = PlannedProject & {
  /** The files whose content is not what is on disk. */
  readonly overlaid?: ReadonlyMap<string, Uint8Array>;
};

/** The project as it would be with this content in one file. All other facts are shared. */
export function overlay(project: FixableProject, file: string, bytes: Uint8Array): FixableProject {
  let facts: FileFacts | undefined;
  const overlaid = new Map([...(project.overlaid ?? []), [file, bytes]]);
  const { root, layout } = project;
  const isManifest = file === manifestOf(layout.modules[0]);
  return {
    root,
    layout: isManifest ? withManifest(layout, file, bytes) : layout,
    resolve: project.resolve,
    packages: project.packages,
    overlaid,
    read: (asked) => (asked === file ? bytes : project.read(asked)),
    facts: (asked) => (asked === file ? (facts ??= factsOf(file, bytes)) : project.facts(asked)),
  };
}

/** A fix only ever adds to the dependencies and the auto-configurations of the application. */
function withManifest(layout: Layout, file: string, manifest: Uint8Array): Layout {
  const [application, ...others] = layout.modules;
  const { dependencies, beanscope } = readJson(decodeText(manifest));
  const names = Object.keys(Object(dependencies));
  const known = application.autoConfiguration;
  const listed: unknown[] = [Object(beanscope).autoConfiguration ?? []].flat();
  const autoConfiguration = listed.map(
    (text, index) => known[index] ?? { text: String(text), at: { file, line: 1, column: 1 } },
  );
  const added = others
    .filter(({ name, role }) => role === "unrelated" && names.includes(name))
    .map(({ dir }) => ({ dir, isForDevelopment: false }));
  const needing = { ...application, autoConfiguration, needs: [...application.needs, ...added] };
  const modules = withRoles([needing, ...others], application.dir);
  const placeOf = (file: string): number => modules.indexOf(moduleOf(modules, file));
  return { ...layout, modules, files: layout.files.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}
