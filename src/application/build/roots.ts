import type { ProjectClass } from "../../model/project-class.js";
import { autoConfigurationsOf } from "../../plan/auto-configuration/list.js";
import type { Entry } from "../../plan/entry.js";
import { applicationsIn, classesMeantBy, xmlFileNamed } from "../../plan/find-entries.js";
import type { Planning } from "../../plan/planning.js";
import { evaluatedWith, startersIn } from "../evaluated-files.js";
import { classesBelow, classesNamedByXml } from "./named-in-text.js";

export interface Roots {
  readonly classes: readonly ProjectClass[];
  /** The files that start the application. */
  readonly files: readonly string[];
}

/** What a bundle may be started from. Where the source does not show that, it is anything. */
export function rootsOf(
  planning: Planning,
  { entries, packages = [] }: Entry,
  resources: ReadonlyMap<string, string>,
): Roots {
  const { model } = planning;
  const { sources } = model;
  const starters = startersIn(sources);
  const named = entries?.flatMap((written) =>
    xmlFileNamed(written) ? classesNamedByXml(model, resources) : classesMeantBy(model, written),
  );
  const inSight = starters
    .flatMap((file) => [
      file,
      ...(sources.facts(file).loads ?? []).flatMap((each) => sources.resolve(each, file) ?? []),
    ])
    .flatMap((file) => model.classesIn(file))
    .filter(({ annotations }) => annotations.length > 0);
  const own = applicationsIn(model).filter(({ module }) => module.role === "application");
  const chosen = [
    ...(named ?? [...own, ...inSight]),
    ...packages.flatMap((name) => classesBelow(model, name.replaceAll("/", "."))),
  ];
  const startsOne = (starter: string): boolean => {
    const evaluated = evaluatedWith(sources, [starter]);
    return chosen.some(({ at }) => evaluated.has(at.file));
  };
  const listed = autoConfigurationsOf(model).listed.keys();
  return {
    classes: [...(chosen.length > 0 ? chosen : classesBelow(model, "")), ...listed],
    files: named ? starters.filter(startsOne) : starters,
  };
}
