// Which classes an application starts from. The answer is the same whichever module is in focus,
// since it is this answer that puts one in focus.
import { findAnnotation } from "../model/annotation.js";
import type { Model } from "../model/model.js";
import { dotted } from "../model/packages.js";
import type { ProjectClass } from "../model/project-class.js";
import { mayCarry } from "../model/usage.js";
import { type Module, moduleOf } from "../source/modules/module.js";
import type { EntryChoice } from "./plan.js";

/** One that a library ships, such as its demo, is not the project's. */
export function applicationsIn({ classes }: Model): ProjectClass[] {
  return classes.filter(
    (each) =>
      mayCarry(each, "Application") &&
      !each.module.library &&
      findAnnotation(each.annotations, "Application"),
  );
}

/** The `@Application` classes of the project's own module, else those of the modules in its folder. */
export function defaultEntries(model: Model): ProjectClass[] {
  return nearest(applicationsIn(model)).filter(({ module }) => isInside(module));
}

export function xmlFileNamed(written: string): string | undefined {
  return /\.xml$/i.test(written) ? asPath(written) : undefined;
}

/** The classes that an entry, as given with `--entry`, can mean. */
export function classesMeantBy({ classes }: Model, written: string): ProjectClass[] {
  const file = asPath(written);
  const inFile = classes.filter(({ at }) => at.file === file);
  const marked = (["Application", "Configuration"] as const).map((mark) =>
    inFile.filter(({ annotations }) => findAnnotation(annotations, mark)),
  );
  const found = [
    classes.filter((each) => [each.id, nameInModule(each), nameOutside(each)].includes(written)),
    classes.filter(({ simpleName }) => simpleName === written),
    ...marked,
    inFile,
  ].find((some) => some.length > 0);
  return nearest(found ?? []);
}

/** The folder of the module that the first entry is in, if it is clear which that is. */
export function applicationDirOf(model: Model, entries?: readonly string[]): string | undefined {
  const [written] = entries ?? [];
  const xml = written && xmlFileNamed(written);
  if (xml) return moduleOf(model.modules, xml).dir;
  const [only, other] = written ? classesMeantBy(model, written) : defaultEntries(model);
  return other ? undefined : only?.module.dir;
}

export function entryChoicesIn(model: Model): EntryChoice[] {
  const applications = defaultEntries(model);
  return applications.length > 1 ? choicesAmong(model, applications) : [];
}

/** What to pass to `--entry` for each of these classes. */
export function choicesAmong(model: Model, classes: readonly ProjectClass[]): EntryChoice[] {
  const choices = classes.map((subject) => {
    const { id, simpleName, module, at } = subject;
    const isClear = (written: string): boolean => {
      const [only, other] = classesMeantBy(model, written);
      return only === subject && !other;
    };
    const entry = [nameInModule(subject), nameOutside(subject), at.file].find(isClear) ?? id;
    return { entry, classId: id, simpleName, moduleName: module.name, at };
  });
  return choices.sort((a, b) => (a.at.file < b.at.file ? -1 : Number(a.at.file > b.at.file)));
}

function nearest(classes: readonly ProjectClass[]): ProjectClass[] {
  const own = classes.filter(({ module }) => module.dir === "");
  const inside = classes.filter(({ module }) => isInside(module));
  return [own, inside].find((some) => some.length > 0) ?? [...classes];
}

function isInside({ dir }: Module): boolean {
  return !dir.startsWith("..");
}

function nameInModule({ name, module }: ProjectClass): string {
  return module.basePackage === "" ? name : name.slice(module.basePackage.length + 1);
}

function nameOutside(subject: ProjectClass): string {
  return dotted(subject.module.exportedPackage, nameInModule(subject));
}

function asPath(written: string): string {
  return written.replaceAll("\\", "/").replace(/^\.\//, "");
}
