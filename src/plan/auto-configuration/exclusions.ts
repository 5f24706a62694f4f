import { settingIn, splitOnCommas } from "../../environment/settings.js";
import { findAll, textsOf, typesOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type NamedType, simpleNameOf } from "../../model/type.js";
import { type Position, wholeProject } from "../../source/position.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { autoConfigurationsOf, isMarked, presentClass, suggestClass } from "./list.js";

export interface Exclusion {
  readonly named: NamedType | string;
  /** `exclude of @Application on ShopApp`. */
  readonly by: string;
  /** Absent for a property that no file sets. */
  readonly at?: Position;
}

/** The auto-configurations that these classes and the properties drop, each with the first that does. */
export function exclusionsOf(
  planning: Planning,
  enablers: readonly ProjectClass[],
): Map<ProjectClass, Exclusion> {
  const { model } = planning;
  const excluded = new Map<ProjectClass, Exclusion>();
  for (const exclusion of [...enablers.flatMap(statedOn), ...inProperty(planning)]) {
    const { named } = exclusion;
    const found = typeof named === "string" ? presentClass(model, named) : model.classOf(named);
    if (found && autoConfigurationsOf(model).listed.has(found))
      excluded.set(found, excluded.get(found) ?? exclusion);
    else reportIdle(planning, exclusion, found);
  }
  return excluded;
}

function statedOn({ annotations, simpleName }: ProjectClass): Exclusion[] {
  const all = (["Application", "EnableAutoConfiguration"] as const).flatMap((name) =>
    findAll(annotations, name),
  );
  return all.flatMap(({ annotation }) => {
    const where = `of @${simpleNameOf(annotation.type)} on ${simpleName}`;
    return [
      ...typesOf(annotation, "exclude").map(({ type, at }) => ({
        named: type,
        by: `exclude ${where}`,
        at,
      })),
      ...textsOf(annotation, "excludeName").map(({ text, at }) => ({
        named: text,
        by: `excludeName ${where}`,
        at,
      })),
    ];
  });
}

function inProperty({ environment, problems }: Planning): Exclusion[] {
  const setting = settingIn((key) => environment.find(key), "autoconfigure.exclude");
  if (!setting) return [];
  const elements = environment.findList(setting.key);
  return (elements.length > 0 ? elements : [setting]).flatMap(({ value, origin, at }) => {
    const by = `the property ${setting.key}${at ? "" : ` (${origin})`}`;
    const resolved = environment.resolve(value);
    if (resolved.ok) return splitOnCommas(resolved.value).map((named) => ({ named, by, at }));
    const message = `${by} cannot be resolved: ${resolved.reason}`;
    problems.error({ code: "unresolved-placeholder", message, at: at ?? wholeProject });
    return [];
  });
}

/** As in Boot, a name of no class is allowed: its library may not be installed. A near one is a slip. */
function reportIdle(
  { model, problems }: Planning,
  { named, by, at = wholeProject }: Exclusion,
  found: ProjectClass | undefined,
): void {
  const listed = [...autoConfigurationsOf(model).listed.keys()];
  const name = typeof named === "string" ? named : named.name;
  const suggestion = suggestClass(name, listed);
  if (!found && typeof named === "string") {
    const message = `${by} names ${name}, and there is no such class`;
    if (suggestion)
      problems.warning({ code: "invalid-exclusion", message, at, advice: suggestion });
    return;
  }
  const reason =
    listed.length > 0
      ? `The auto-configurations are ${listOf(listed.map((each) => each.name))}`
      : "No module of the application lists any auto-configuration";
  problems.error({
    code: "invalid-exclusion",
    message: `${by} names ${name}, which is not an auto-configuration`,
    at,
    notes: [
      found && isMarked(found)
        ? { reason: "It carries @AutoConfiguration, but no package.json lists it", at: found.at }
        : { reason },
    ],
    advice:
      suggestion ??
      "Remove it here. To keep a class out of a scan, use excludeFilters of @ComponentScan.",
    link: found && { kind: "class", id: found.id },
  });
}
