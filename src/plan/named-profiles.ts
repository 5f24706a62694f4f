// The profiles that a project names: in annotations, XML, groups, documents and the names of files.
import { isProfileName } from "../environment/activation.js";
import { loadEnvironment } from "../environment/load.js";
import { profileFilesOf } from "../environment/profile-files.js";
import type { Property } from "../environment/property.js";
import { findAll, textsOf } from "../model/annotation.js";
import { Model } from "../model/model.js";
import type { Plan } from "./plan.js";
import type { PlannedProject, PlanOptions } from "./planner.js";
import { Problems } from "./problems.js";
import { reportingFiles } from "./source-faults.js";

/** Sorted, and without `default`, which is planned by naming no profile. */
export function namedProfiles(project: PlannedProject, options: PlanOptions, plan: Plan): string[] {
  const expressions = [...inAnnotations(project), ...inXml(plan), ...inSettings(project, options)];
  const names = expressions
    .flatMap((each) => each.split(/[!&|(),;]/))
    .map((name) => name.trim())
    .filter((name) => !["", "default"].includes(name) && !name.includes("${"));
  return [...new Set(names)].filter(isProfileName).sort();
}

function inAnnotations(project: PlannedProject): string[] {
  return new Model(project).classes
    .filter(({ module }) => module.role !== "unrelated")
    .flatMap((each) => [each, ...each.methods])
    .flatMap(({ annotations }) => findAll(annotations, "Profile"))
    .flatMap(({ annotation }) => textsOf(annotation).map(({ text }) => text));
}

function inXml({ conditions }: Plan): string[] {
  return conditions.flatMap(
    ({ title }) => /^<beans profile="(.*)">$/s.exec(title)?.[1]?.split(/\s+/) ?? [],
  );
}

function inSettings(project: PlannedProject, options: PlanOptions): string[] {
  const { root, layout } = project;
  const { properties = {}, profiles = [], variables = [], main } = options;
  const { config } = loadEnvironment(root, reportingFiles(project, new Problems()), {
    home: layout.modules[0],
    modules: layout.modules,
    properties,
    profiles,
    fromMain: main,
    variables: { ...process.env, ...Object.fromEntries(variables.map((it) => [it.key, it.value])) },
  });
  return config
    .allRead()
    .flatMap(({ document, groups = [] }) => [
      ...document.onProfile,
      ...document.properties.flatMap(inGroup),
      ...groups.flatMap((group) => profileFilesOf(root, group)).map(({ profile }) => profile),
    ]);
}

function inGroup({ key, value }: Property): string[] {
  const name = /^(?:spring|beanscope)\.profiles\.group\.([^[]+)/.exec(key)?.[1];
  return name === undefined ? [] : [name, value];
}
