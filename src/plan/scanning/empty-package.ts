import { showPackage } from "../../model/packages.js";
import { nearSpellings } from "../near-spellings.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { type PackagePattern, waysTo } from "./package-pattern.js";
import type { ScanRun } from "./scan.js";

export function warnOfEmptyPackage(
  planning: Planning,
  run: ScanRun,
  pattern: PackagePattern,
): void {
  const advice = adviceOn(planning, run, pattern);
  const reason = `${showPackage(pattern.name)} holds no class${advice ? `. ${advice.replace(/\.$/, "")}` : ""}`;
  run.emptyPackages.push({ reason });
  planning.problems.warning({
    code: "empty-scan",
    message: `the scan of ${showPackage(pattern.name)} reaches no class`,
    at: pattern.at,
    advice,
    link: { kind: "scan", id: run.id },
  });
}

function adviceOn({ model }: Planning, run: ScanRun, pattern: PackagePattern): string | undefined {
  const { name } = pattern;
  if (model.classes.some((each) => run.reach(pattern, each) === "left-out")) {
    return `resourcePattern "${run.scan.resourcePattern?.text}" matches no file there. It is a glob on paths below the package, such as "**/*.service.ts".`;
  }
  const outside = model.classes.find((each) => waysTo(pattern, each).length > 0)?.module;
  if (outside)
    return `It is in the module ${outside.name}, which ${model.modules[0].name} does not depend on.`;
  const byNpmName = model.modules.find((each) => each.name.replaceAll("/", ".") === name);
  if (byNpmName?.basePackage && byNpmName.basePackage !== name)
    return `The package of the module ${byNpmName.name} is ${byNpmName.basePackage}.`;
  const named = model.classNamed(name);
  if (named) return `${name} is a class. Its package is ${showPackage(named.packageName)}.`;

  const packages = new Set(
    model.classes.flatMap(({ packageName }) =>
      packageName.split(".").map((_, end, parts) => parts.slice(0, end + 1).join(".")),
    ),
  );
  const parent = name.replace(/\.\*$/, "");
  if (packages.has(parent))
    return `${name} takes only the packages below ${parent}. Write ${parent}.`;
  const related = [...packages].filter(
    (each) => each !== "" && (name.endsWith(`.${each}`) || each.endsWith(`.${name}`)),
  );
  const near = [...new Set([...nearSpellings(name, packages), ...related])];
  return near.length > 0 ? `Did you mean ${listOf(near.slice(0, 3), "or")}?` : undefined;
}
