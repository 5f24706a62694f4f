import { requireClass } from "../constructible.js";
import type { Standing } from "../ledger.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { readPackages } from "../scanning/package-pattern.js";
import { readResourcePattern } from "../scanning/resource-pattern.js";
import { addScan, type Scan } from "../scanning/scan.js";
import { runScan } from "../scanning/scanner.js";
import { setDefaultCallback } from "./defaults.js";
import { attributeOf, childrenNamed, type Element, flagOf } from "./element.js";
import { resolvedAttribute } from "./placeholders.js";
import { readFilters } from "./scan-filters.js";
import { scopesOfScan } from "./scopes.js";
import { builtInNamed } from "./spring-names.js";
import type { Statement } from "./statements.js";

export async function componentScan(planning: Planning, statement: Statement): Promise<void> {
  const { element, defaults, skipped } = statement;
  if (skipped) return recordUnrun(planning, statement, skipped);
  const registered = await runScan(planning, {
    ...reachOf(planning, statement),
    excludeFilters: await readFilters(planning, childrenNamed(element, "context:exclude-filter")),
    includeFilters: await readFilters(planning, childrenNamed(element, "context:include-filter")),
    nameGenerator: nameGeneratorOf(planning, element),
    scopes: scopesOfScan(planning, element),
  });
  for (const draft of [...registered.values()].flatMap(
    (name) => planning.registry.get(name) ?? [],
  )) {
    for (const callback of ["init-method", "destroy-method"] as const)
      setDefaultCallback(planning.model, draft, callback, defaults[callback]);
  }
}

function reachOf(planning: Planning, { element, defaults }: Statement): Scan {
  const packages = attributeOf(element, "base-package");
  const glob = attributeOf(element, "resource-pattern");
  return {
    declaredBy: element.at.file,
    at: element.at,
    packages: packages ? readPackages(planning, packages) : [],
    isDefaultPackage: false,
    resourcePattern:
      glob &&
      readResourcePattern(planning, { ...glob, text: glob.text.replace(/\.class$/, ".ts") }),
    useDefaultFilters: flagOf(element, "use-default-filters") ?? true,
    includeFilters: [],
    excludeFilters: [],
    lazyInit: defaults.lazy ?? false,
  };
}

function nameGeneratorOf(planning: Planning, element: Element): Scan["nameGenerator"] {
  const named = resolvedAttribute(planning, element, "name-generator");
  if (!named) return undefined;
  const { text, at } = named;
  const type =
    builtInNamed(text) ?? requireClass(planning, text, { role: "a name generator", at })?.type;
  return type && { type, at };
}

function recordUnrun(planning: Planning, statement: Statement, skipped: Standing): void {
  const { summary, deciding } = skipped;
  const scan = reachOf({ ...planning, problems: new Problems() }, statement);
  addScan(planning.scans, scan, { ...deciding, summary });
}
