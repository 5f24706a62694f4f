import { findAnnotation, is } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { addToOption } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import { type Draft, refuse } from "../../source/edits/draft.js";
import { hidesConstructor, valueImportsOf } from "../../source/edits/run-time.js";
import type { FileFacts } from "../../source/facts.js";
import { isGuard } from "../safety/sources.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { nameIn } from "./spelling.js";

/** Names the class in an `@Import`: on the entry, or else on a configuration that can refer to it. */
export function importClass(situation: Situation, subject: ProjectClass): Proposal[] {
  const { model, plan, project } = situation;
  const { exportRef, at, simpleName } = subject;
  const isHidden = ({ owner }: { owner: ProjectClass }): boolean =>
    hidesConstructor(owner.at.file, situation.textOf(owner.at.file), owner.simpleName);
  const constructing = model
    .ancestorsOf(subject.type)
    .find(({ owner }) => owner.constructorParameters);
  if (!exportRef || (constructing && isHidden(constructing))) return [];

  // A decorator's argument is evaluated with its class, so what it names must be loaded by then.
  const loadedFirst = filesLoadedBy(situation, at.file);
  const canRefer = (host: ProjectClass): boolean =>
    host.at.file === at.file ? host.at.line > at.line : !loadedFirst.has(host.at.file);
  const host = [
    ...plan.entries.flatMap((name) => model.classNamed(name) ?? []),
    // An import under a condition would tie the class to that condition.
    ...model.classes.filter(
      ({ annotations }) =>
        findAnnotation(annotations, "Configuration") && !annotations.some(isGuard),
    ),
  ].find((each) => situation.isBean(each) && canRefer(each));
  if (!host) return [];

  const how = isPropertiesClass(subject) ? "EnableConfigurationProperties" : "Import";
  const written = host.annotations.find((each) => is(each, how));
  const edit = (draft: Draft): void => {
    const name = nameIn(situation, draft, subject.type, { isType: false });
    const importsIt = [...draft.imports.values()].map(({ specifier }) => specifier);
    // An import that is there may go through an index file, which loads more than the class.
    for (const file of importsIt.flatMap((each) => project.resolve(each, draft.file) ?? []))
      if (filesLoadedBy(situation, file).has(draft.file)) refuse();
    if (!written) return addDecorator(draft, host.at, `${draft.ours(how)}(${name})`);
    const isList = written.attributes.get("value")?.kind === "array";
    addToOption(draft, { at: written.at, key: "value", shorthand: "value", isList }, [name]);
  };
  const title = `add @${how}(${simpleName}) to ${host.simpleName}`;
  const leavesOthersOut =
    subject.module !== host.module &&
    model.classes.some(
      (each) =>
        each !== subject &&
        each.packageName === subject.packageName &&
        findAnnotation(each.annotations, "Component") &&
        !situation.isBean(each),
    );
  return [{ title, file: host.at.file, edit, leavesOthersOut }];
}

/** Such a class is named in `@EnableConfigurationProperties`, where another is in `@Import`. */
export function isPropertiesClass({ annotations }: ProjectClass): boolean {
  return findAnnotation(annotations, "ConfigurationProperties") !== undefined;
}

/** By the facts of a file, which change whenever its content does. */
const valueImports = new WeakMap<FileFacts, readonly string[]>();

function filesLoadedBy(situation: Situation, start: string): Set<string> {
  const { project } = situation;
  const files = new Set([start]);
  for (const file of files) {
    const facts = project.facts(file);
    const specifiers = valueImports.get(facts) ?? valueImportsOf(file, situation.textOf(file));
    valueImports.set(facts, specifiers);
    for (const next of specifiers.flatMap((each) => project.resolve(each, file) ?? []))
      files.add(next);
  }
  return files;
}
