import { showPackage } from "../../model/packages.js";
import { nearSpellings } from "../near-spellings.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import type { PackagePattern } from "./package-pattern.js";
import type { ScanRun } from "./scan.js";

export function warnOfEmptyPackage(
  planning: Planning,
  run: ScanRun,
  pattern: PackagePattern,
): void {
  planning.problems.warning({
    code: "empty-scan",
    message: `the scan of ${showPackage(pattern.name)} reaches no class`,
    at: pattern.at,
    advice: adviceOn(planning, run, pattern),
    link: { kind: "scan", id: run.id },
  });
}

function adviceOn({ model }: Planning, run: ScanRun, pattern: PackagePattern): string | undefined {
  const { name } = pattern;
  if (model.classes.some((each) => run.reach(pattern, each) === "left-out")) {
    return `resourcePattern "${run.scan.resourcePattern}" matches no file there. It is a glob on paths below the package, such as "**/*.service.ts".`;
  }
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

/** With the default filter on, an include filter that took nothing was probably meant to narrow. */
export function warnOfRedundantFilters(
  { problems, ledger }: Planning,
  { scan, filters, unmatched }: ScanRun,
): void {
  const isUnknown = (id: string): boolean =>
    unmatched.some((each) =>
      ledger.decisionsOn(each).some(({ link }) => link?.kind === "filter" && link.id === id),
    );
  for (const { role, matched, matchers, title, subject, at, id } of scan.useDefaultFilters
    ? filters
    : []) {
    if (role !== "include" || matched.length > 0 || matchers.length === 0 || isUnknown(id))
      continue;
    problems.warning({
      code: "redundant-include-filter",
      message: `${title}, ${subject}, takes no class that the default filter does not take already`,
      at,
      advice:
        "Include filters add to the default one. To take only what they match, set useDefaultFilters: false.",
      link: { kind: "filter", id },
    });
  }
}
