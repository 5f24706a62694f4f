import type { ProjectFiles } from "../source/files.js";
import type { Layout } from "../source/layout.js";
import { unreadableFile } from "../source/read-file.js";
import { moduleOf } from "../source/modules/module.js";
import { beanTypeOf } from "./bean-type.js";
import { scannedProductOf } from "./draft.js";
import type { Planning } from "./planning.js";
import type { Problems } from "./problems.js";
import { warnOfUnreadMixins } from "./unread-mixins.js";

/** Reports what could not be understood. That stops the start only where a bean is affected. */
export function reportSourceFaults(planning: Planning, layout: Layout): void {
  const { model, registry, problems, ledger } = planning;
  const needed = new Set(
    registry
      .all()
      .flatMap((draft) => [
        (scannedProductOf(draft) ?? draft.source.of).type,
        beanTypeOf(draft, model).actual,
      ])
      .flatMap((type) => model.ancestorsOf(type).map(({ owner }) => owner)),
  );
  const neededFiles = new Set([...needed].map(({ at }) => at.file));

  // What is wrong in a module that the application does not depend on is that module's business.
  const matters = (file: string): boolean =>
    neededFiles.has(file) || moduleOf(layout.modules, file).role !== "unrelated";

  for (const fault of layout.faults) {
    const isOwn = matters(fault.at.file);
    if (isOwn && fault.code !== "invalid-tsconfig") problems.error(fault);
    // Without its package.json a module has no name, so that nothing can depend on it.
    else if (isOwn || fault.at.file.endsWith("package.json")) problems.warning(fault);
  }
  for (const file of layout.files.filter(matters)) {
    const { fault, warning } = model.sources.facts(file);
    if (warning) problems.warning(warning);
    if (fault) problems.error(fault, { stopsStart: neededFiles.has(file) });
  }
  warnOfUnreadMixins(planning, needed);
  for (const subject of new Set([
    ...model.classes.filter(({ at }) => matters(at.file)),
    ...needed,
  ])) {
    const { fault: syntaxError } = model.sources.facts(subject.at.file);
    const link = { kind: "class", id: subject.id } as const;
    // In a file that does not parse, faults in annotations are mostly echoes of that.
    for (const fault of syntaxError ? [] : subject.faults) {
      problems.error(
        { ...fault, link },
        {
          stopsStart:
            needed.has(subject) || ledger.rejectionOf(subject)?.verdict === "condition-failed",
        },
      );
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
