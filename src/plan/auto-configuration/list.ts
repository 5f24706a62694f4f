// The classes that the application's modules list under `beanscope.autoConfiguration`.
import { posix } from "node:path";
import { findAnnotation } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { dotted } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Fault } from "../../source/fault.js";
import { type Module, pathBelow } from "../../source/modules/module.js";
import type { Position } from "../../source/position.js";
import { didYouMean } from "../near-spellings.js";
import { listOf } from "../words.js";

interface AutoConfigurationList {
  /** Each with the place where it is first listed. */
  readonly listed: ReadonlyMap<ProjectClass, Position>;
  /** On the entries that name no class. */
  readonly faults: readonly Fault[];
}

/** `complaint` completes "the auto-configuration … ". */
type Resolved = ProjectClass[] | { readonly complaint: string; readonly advice?: string };

const ending = /\.[cm]?[jt]sx?$/;

const lists = new WeakMap<Model, AutoConfigurationList>();

export function autoConfigurationsOf(model: Model): AutoConfigurationList {
  let list = lists.get(model);
  if (!list) lists.set(model, (list = readLists(model)));
  return list;
}

function readLists(model: Model): AutoConfigurationList {
  const listed = new Map<ProjectClass, Position>();
  const faults: Fault[] = [];
  for (const module of model.modules.filter(({ role }) => role !== "unrelated")) {
    for (const { text, at } of module.autoConfiguration) {
      const isPath = /[/\\#]/.test(text) || ending.test(text);
      const found = (isPath ? inFile : byName)(model, module, text.trim());
      if ("complaint" in found) {
        const message = `the auto-configuration ${JSON.stringify(text)} ${found.complaint}`;
        faults.push({ code: "unknown-class", message, at, advice: found.advice });
      } else for (const each of found) listed.set(each, listed.get(each) ?? at);
    }
  }
  return { listed, faults };
}

export function isMarked({ usage, annotations }: ProjectClass): boolean {
  return (
    usage.annotations.has("AutoConfiguration") &&
    findAnnotation(annotations, "AutoConfiguration") !== undefined
  );
}

/** The class of a qualified name, unless it is in a module that the application does not depend on. */
export function presentClass(model: Model, name: string): ProjectClass | undefined {
  return model
    .typesNamed(name)
    .map((type) => model.classOf(type))
    .find((each) => each && each.module.role !== "unrelated");
}

/** What other modules call the class. Its own name differs while its module is the application. */
export function exportedName({ name, module }: ProjectClass): string {
  const { basePackage, exportedPackage } = module;
  return dotted(exportedPackage, basePackage ? name.slice(basePackage.length + 1) : name);
}

/** A name that lacks its package is nearer than any spelling shows. */
export function suggestClass(name: string, among: readonly ProjectClass[]): string | undefined {
  const alike = among.filter(({ simpleName }) => `.${name}`.endsWith(`.${simpleName}`));
  const namesOf = (classes: readonly ProjectClass[]): string[] => classes.map((each) => each.name);
  return alike.length > 0
    ? `Did you mean ${listOf(namesOf(alike), "or")}?`
    : didYouMean(name, namesOf(among));
}

function byName(model: Model, module: Module, name: string): Resolved {
  const own = classesOf(model, module);
  const isMeant = (each: ProjectClass): boolean =>
    [name, dotted(module.exportedPackage, name)].includes(exportedName(each));
  const found = own.find(isMeant) ?? presentClass(model, name);
  if (found) return [found];
  return {
    complaint: `is not a class of ${module.name}`,
    advice: suggestClass(name, own) ?? whatToList(own),
  };
}

/** A file with no `#Name` gives its marked classes, or else the one class that it exports. */
function inFile(model: Model, module: Module, text: string): Resolved {
  const [written = "", name] = text.replaceAll("\\", "/").split("#");
  const stem = posix.join(module.dir, written).replace(ending, "");
  const own = classesOf(model, module);
  const classes = own.filter(({ at }) => at.file.replace(ending, "") === stem);
  if (classes.length === 0) {
    const files = own.flatMap(({ at }) => pathBelow(module.dir, at.file) ?? []);
    return {
      complaint: `names no source file of ${module.name} that has a class`,
      advice: didYouMean(posix.normalize(written), files) ?? whatToList(own),
    };
  }
  const exported = classes.filter(({ exportRef }) => exportRef);
  const found =
    name !== undefined
      ? classes.filter((each) => [each.simpleName, each.exportRef?.path.join(".")].includes(name))
      : classes.some(isMarked) || exported.length > 1
        ? classes.filter(isMarked)
        : exported;
  if (found.length > 0) return found;
  const choices = classes.map(({ simpleName }) => `"${written}#${simpleName}"`);
  return {
    complaint: name === undefined ? "does not say which class it means" : "is not in that file",
    advice: `Write ${listOf(choices, "or")}.`,
  };
}

function classesOf(model: Model, module: Module): ProjectClass[] {
  return model.classes.filter((each) => each.module === module);
}

function whatToList(own: readonly ProjectClass[]): string {
  const marked = own.filter(isMarked).map(({ name }) => name);
  return marked.length > 0
    ? `The module has ${listOf(marked)}.`
    : 'Write a qualified name, or a source file such as "./src/CacheAutoConfiguration.ts".';
}
