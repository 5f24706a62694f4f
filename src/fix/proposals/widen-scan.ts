import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { addToOption } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import { appendToAttribute } from "../../source/edits/xml-attribute.js";
import type { Situation } from "../situation.js";
import { doubting, type Edit, type Proposal } from "./proposal.js";
import {
  doubtAboutOwner,
  packagesKey,
  scanOption,
  type WrittenScan,
  writtenScans,
} from "./written-scans.js";

const mostScans = 2;

/** Adds the class's package to the scans that come nearest, or gives the entry its first scan. */
export function widenScan(situation: Situation, subject: ProjectClass): Proposal[] {
  const { packageName, module } = subject;
  // Another module is mostly meant to be scanned as a whole.
  const wanted = new Set([module.basePackage || packageName, packageName]);
  return [...wanted].flatMap((each) =>
    doubting(doubtAboutSiblings(situation, each), scanToo(situation, each, subject)),
  );
}

/** A package above the scanned one also holds those beside it, which have been left out so far. */
function doubtAboutSiblings(situation: Situation, packageName: string): string | undefined {
  const isBelow = (name: string): boolean =>
    name !== packageName && (packageName === "" || name.startsWith(`${packageName}.`));
  if (!situation.plan.scans.some(({ packages }) => packages.some(isBelow))) return undefined;
  const sibling = situation.model.classes.find(
    (each) =>
      isBelow(each.packageName) &&
      findAnnotation(each.annotations, "Component") &&
      situation.outcomeOf(each)?.verdict === "not-scanned",
  );
  return sibling && `it scans ${sibling.packageName} as well`;
}

function scanToo(situation: Situation, packageName: string, subject: ProjectClass): Proposal[] {
  // The default package has no name to write.
  const wanted = packageName || "**";
  const shown = packageName || "every package";
  const scans = writtenScans(situation)
    .filter(({ outcome }) => !outcome.notRun)
    .sort((a, b) => nearness(b, packageName) - nearness(a, packageName))
    .slice(0, mostScans);

  const inXml = situation.plan.scans
    .filter(({ at, notRun }) => !notRun && /\.xml$/i.test(at.file))
    .slice(0, mostScans)
    .map(({ at }): Proposal => ({
      title: `scan ${shown} too, from ${at.file}`,
      file: at.file,
      rewrite: (bytes) => appendToAttribute(bytes, at, "base-package", `, ${wanted}`),
    }));

  if (scans.length + inXml.length === 0) {
    const entry = situation.model.classNamed(situation.plan.entries[0] ?? "");
    if (!entry) return [];
    const edit: Edit = (draft) =>
      addDecorator(draft, entry.at, `${draft.ours("ComponentScan")}(${draft.quoted(wanted)})`);
    return [{ title: `scan ${shown} from ${entry.simpleName}`, file: entry.at.file, edit }];
  }
  const annotated = scans.map((scan): Proposal => {
    const { outcome, annotation } = scan;
    // Naming a package replaces the default one, which then has to be named too.
    const kept = outcome.isDefaultPackage ? outcome.packages : [];
    const names = [...kept.filter((name) => !name.startsWith(`${wanted}.`)), wanted];
    return {
      title: `scan ${shown} too${scans.length > 1 ? `, from ${outcome.declaredBy}` : ""}`,
      doubt: doubtAboutOwner(scan, subject),
      file: annotation.at.file,
      edit: (draft) =>
        addToOption(
          draft,
          scanOption(annotation, packagesKey(annotation)),
          names.map((name) => draft.quoted(name)),
        ),
    };
  });
  return [...annotated, ...inXml];
}

function nearness({ outcome }: WrittenScan, packageName: string): number {
  const folders = packageName.split(".");
  const shared = (name: string): number =>
    [...name.split("."), null].findIndex((part, index) => part !== folders[index]);
  return Math.max(0, ...outcome.packages.map(shared));
}
