// Which modules an application may need, under any profile and any property. It errs towards more.
import { allCarried, type Annotation, findAnnotation, textsOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { namedImports } from "../../plan/configuration/imports.js";
import type { Planning } from "../../plan/planning.js";
import { classesForProperties } from "../../plan/properties/needed-classes.js";
import { declaredScans, readScan } from "../../plan/scanning/declared-scans.js";
import { ScanRun } from "../../plan/scanning/scan.js";
import { evaluatedWith } from "../evaluated-files.js";
import {
  classesBelow,
  classesNamedByAnnotation,
  classesNamedByCode,
  classesNamedByXml,
  isOpenEnded,
} from "./named-in-text.js";

export interface Reach {
  readonly classes: ReadonlySet<ProjectClass>;
  readonly files: ReadonlySet<string>;
}

/** `resources` holds the text of each property file and XML file. */
export async function reachOf(
  planning: Planning,
  roots: { classes: readonly ProjectClass[]; files: readonly string[] },
  resources: ReadonlyMap<string, string>,
): Promise<Reach> {
  const { model } = planning;
  const classes = new Set(roots.classes);
  const files = new Set<string>();
  const add = (found: Iterable<ProjectClass>): void => {
    for (const each of found) classes.add(each);
  };
  function evaluate(start: string): void {
    if (files.has(start)) return;
    for (const file of evaluatedWith(model.sources, [start], (each) => files.has(each))) {
      files.add(file);
      for (const each of model.classesIn(file).filter((it) => isOpenEnded(model, it)))
        add(classesNamedByCode(planning, each, resources));
    }
  }

  roots.files.forEach(evaluate);
  let readsXml = false;
  for (const subject of classes) {
    evaluate(subject.at.file);
    add(classesForProperties(model, subject));
    for (const { owner } of model.ancestorsOf(subject.type)) {
      for (const scan of declaredScans(owner).inForce) add(await mayTake(planning, scan, owner));
      add(importedBy(planning, owner));
      if (readsXml || !findAnnotation(owner.annotations, "ImportResource")) continue;
      readsXml = true;
      add(classesNamedByXml(model, resources));
    }
  }
  return { classes, files };
}

/** Conditions are not asked, and what the project's own filters would say counts for the class. */
async function mayTake(
  planning: Planning,
  written: Annotation,
  owner: ProjectClass,
): Promise<ProjectClass[]> {
  const scan = await readScan(planning, written, owner);
  const run = new ScanRun("", scan);
  const hasPlaceholder = ["basePackages", "scanBasePackages"].some((key) =>
    textsOf(written, key).some(({ text }) => text.includes("${")),
  );
  const isReached = (subject: ProjectClass): boolean =>
    hasPlaceholder
      ? subject.module.role !== "unrelated"
      : scan.packages.some((pattern) => run.reach(pattern, subject) === "reached");
  const isTaken = (subject: ProjectClass): boolean => {
    const deciding = run.filters.find(({ role, matchers }) =>
      matchers.some((matcher) => {
        const answer = matcher.match(subject);
        return answer.ok ? answer.value : role !== "exclude";
      }),
    );
    return deciding !== undefined && deciding.role !== "exclude";
  };
  return planning.model.classes.filter((each) => isReached(each) && isTaken(each));
}

/** A registrar may scan: as a rule the packages that an annotation names, or that of its class. */
function importedBy({ model }: Planning, owner: ProjectClass): ProjectClass[] {
  const imported = namedImports(owner.annotations).flatMap(({ type }) => model.classOf(type) ?? []);
  const open = imported.filter((each) => isOpenEnded(model, each));
  if (open.length === 0) return imported;
  const named = allCarried(owner.annotations)
    .filter(({ annotation }) => annotation.type.origin === "defined")
    .flatMap(({ annotation }) => classesNamedByAnnotation(model, annotation));
  const mayScan = open.some(({ type }) => model.implemented(type, "ImportBeanDefinitionRegistrar"));
  return [...imported, ...named, ...(mayScan ? classesBelow(model, owner.packageName) : [])];
}
