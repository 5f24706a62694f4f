import type { ProjectClass } from "../model/project-class.js";
import type { ProjectFiles } from "../source/files.js";
import type { Layout } from "../source/layout.js";
import { unreadableFile } from "../source/read-file.js";
import { moduleOf } from "../source/modules/module.js";
import { beanTypeOf } from "./bean-type.js";
import { constructedClassOf, scannedProductOf } from "./draft.js";
import type { Planning } from "./planning.js";
import type { Problems } from "./problems.js";
import { warnOfUnreadMixins } from "./unread-mixins.js";

/** Reports what could not be understood. That stops the start only where a bean is affected. */
export function reportSourceFaults(planning: Planning, layout: Layout): void {
  const { model, problems, ledger } = planning;
  const needed = neededClasses(planning);
  let files: ReadonlySet<string> | undefined;
  const isNeeded = (file: string): boolean =>
    (files ??= new Set([...needed].map(({ at }) => at.file))).has(file);

  // What is wrong in a module that the application does not depend on is that module's business.
  const matters = (file: string): boolean =>
    moduleOf(layout.modules, file).role !== "unrelated" || isNeeded(file);

  for (const fault of layout.faults) {
    const isOwn = matters(fault.at.file);
    if (isOwn && fault.code !== "invalid-tsconfig") problems.error(fault);
    // Without its package.json a module has no name, so that nothing can depend on it.
    else if (isOwn || fault.at.file.endsWith("package.json")) problems.warning(fault);
  }
  for (const { path, fault, warning } of model.files) {
    if (warning && matters(path)) problems.warning(warning);
    if (fault && matters(path)) problems.error(fault, { stopsStart: isNeeded(path) });
  }
  warnOfUnreadMixins(planning, needed);
  const isFaulty = ({ faults, fileFault }: ProjectClass): boolean =>
    faults.length > 0 || fileFault !== undefined;
  for (const subject of new Set([
    ...model.classes.filter((each) => isFaulty(each) && matters(each.at.file)),
    ...[...needed].filter(isFaulty),
  ])) {
    const { fileFault: syntaxError } = subject;
    const link = { kind: "class", id: subject.id } as const;
    const stopsStart =
      needed.has(subject) || ledger.rejectionOf(subject)?.verdict === "condition-failed";
    // In a file that does not parse, faults in annotations are mostly echoes of that.
    for (const fault of syntaxError ? [] : subject.faults) {
      const cause = fault.cause && `${fault.cause} ${stopsStart}`;
      problems.error({ ...fault, link, cause }, { stopsStart });
    }
    for (const { message, at } of syntaxError ? [syntaxError] : subject.faults) {
      ledger.note(subject, {
        outcome: "unknown",
        reason: `not all of it could be read: ${message}`,
        at,
      });
    }
  }
}

/** The classes of the beans, with their ancestors. */
function neededClasses({ model, registry }: Planning): Set<ProjectClass> {
  const needed = new Set<ProjectClass>();
  const need = (subject: ProjectClass | undefined): void => {
    if (subject?.usage.inherits)
      for (const { owner } of model.ancestorsOf(subject.type)) needed.add(owner);
    else if (subject) needed.add(subject);
  };
  for (const draft of registry.all()) {
    const product = scannedProductOf(draft);
    if (product || draft.source.kind === "method") need(product ?? draft.source.of);
    need(constructedClassOf(draft) ?? model.classOf(beanTypeOf(draft, model).actual));
  }
  return needed;
}

/** Types are linked on demand, so these are known only once the wiring is done. */
export function reportExcessiveTypes({ model, problems }: Planning): void {
  for (const fault of model.types.faults.values()) problems.error(fault, { stopsStart: false });
}

/** A file that is there but cannot be read is a problem, and counts as empty. */
export function reportingFiles(files: ProjectFiles, problems: Problems): ProjectFiles {
  return {
    read(file) {
      try {
        return files.read(file);
      } catch (error) {
        problems.error(unreadableFile(file, error));
        return new Uint8Array();
      }
    },
  };
}
