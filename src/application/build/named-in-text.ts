// XML and extension points name classes in text, which only running them would settle. So whatever
// such text could mean is taken to be needed.
import path from "node:path";
import type { Annotation, Constant } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { packageOfFolder } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Planning } from "../../plan/planning.js";
import { decodeText } from "../../source/decode.js";
import { folderOf } from "../../source/modules/module.js";
import { isRelative } from "../../source/specifiers.js";
import { evaluatedWith } from "../evaluated-files.js";

const openEnded = [
  "ImportSelector",
  "ImportBeanDefinitionRegistrar",
  "BeanFactoryPostProcessor",
  "BeanDefinitionRegistryPostProcessor",
] as const;

/** Whether the class's code can bring other classes into a plan. */
export function isOpenEnded(model: Model, { type }: ProjectClass): boolean {
  return openEnded.some((name) => model.implemented(type, name));
}

/** What such a class imports, what the strings of that code name, and what a property names. */
export function classesNamedByCode(
  { model, files }: Planning,
  { at, module }: ProjectClass,
  resources: ReadonlyMap<string, string>,
): ProjectClass[] {
  const code = [...evaluatedWith(model.sources, [at.file])];
  const strings = code
    .flatMap(
      (file) => decodeText(files.read(file) ?? new Uint8Array()).match(/(["'`]).*?\1/g) ?? [],
    )
    .map((quoted) => quoted.slice(1, -1));
  const words = new Set(
    [...resources.values()].flatMap((text) => text.match(/[\p{L}\p{N}_$.]+/gu)),
  );
  return [
    ...code.flatMap((file) => model.classesIn(file)),
    ...strings.filter((text) => /^\p{L}/u.test(text)).flatMap((text) => meantBy(model, text)),
    // A library's code is not at hand as text.
    ...model.classes.filter(
      (each) => words.has(each.name) || (module.library && each.module === module),
    ),
  ];
}

export function classesNamedByXml(
  model: Model,
  resources: ReadonlyMap<string, string>,
): ProjectClass[] {
  return [...resources]
    .filter(([file]) => /\.xml$/i.test(file))
    .flatMap(([file, text]) =>
      [
        ...text.matchAll(
          /\s(?:class|base-package|expression|[\w-]+-(?:generator|resolver))\s*=\s*(["'])(.*?)\1/gs,
        ),
      ].flatMap(([, , value = ""]) => meantBy(model, value, file)),
    );
}

export function classesNamedByAnnotation(model: Model, { attributes }: Annotation): ProjectClass[] {
  function namedBy(value: Constant): ProjectClass[] {
    if (value.kind === "array") return value.items.flatMap(namedBy);
    if (value.kind === "object") return [...value.entries.values()].flatMap(namedBy);
    if (value.kind === "literal" && typeof value.value === "string")
      return meantBy(model, value.value, value.at.file);
    const type = value.kind === "reference" && value.type.kind === "named" && value.type;
    const name = type ? model.packageOfType(type) : undefined;
    return name === undefined ? [] : classesBelow(model, name);
  }
  return [...attributes.values()].flatMap(namedBy);
}

/** The class of that name, or those in the package and below it. */
export function classesBelow({ classes }: Model, start: string): ProjectClass[] {
  return classes.filter(
    ({ name, module }) =>
      module.role !== "unrelated" && (start === "" || `${name}.`.startsWith(`${start}.`)),
  );
}

/** From a wildcard or a placeholder on, anything may follow. */
function meantBy(model: Model, text: string, from = ""): ProjectClass[] {
  return (text.match(/[^,;\s]+/g) ?? []).flatMap((word) => {
    const isOpen = /[*?]|\$\{/.test(word);
    const fixed = isOpen ? word.replace(/[^./]*([*?]|\$\{).*/, "") : word;
    const dotted = isRelative(fixed)
      ? packageOfFolder(path.posix.join(folderOf(from), fixed), model.modules)
      : fixed;
    const name = dotted.split(/[./]/).filter(Boolean).join(".");
    // In code, a word that starts with a placeholder is far more often a message than a name.
    return name === "" && from === "" ? [] : classesBelow(model, name);
  });
}
