import {
  allCarried,
  type Annotation,
  type Carried,
  findAnnotation,
  flagOf,
  is,
  itemsOf,
  nestedOf,
  textsOf,
  typesOf,
  writtenAt,
} from "../../model/annotation.js";
import { firstOfEach } from "../../model/multimap.js";
import { showPackage } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import type { Filter } from "../filters/filter.js";
import { readFilter } from "../filters/read-filter.js";
import { standardFilters } from "../filters/standard-filters.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { readScanScopes } from "../scopes/scan-scopes.js";
import { listOf } from "../words.js";
import {
  exactPackage,
  foldersBelow,
  type PackagePattern,
  readPackages,
} from "./package-pattern.js";
import { readResourcePattern } from "./resource-pattern.js";
import { addScan, type Scan } from "./scan.js";

export interface DeclaredScans {
  readonly inForce: readonly Annotation[];
  /** Those that a nearer one replaces. */
  readonly shadowed: readonly { readonly scan: Carried; readonly by: Carried }[];
}

/**
 * Spring looks for one scan annotation, the nearest, and then for a container of several. Repeated
 * annotations compile to such a container, which is why two direct scans shadow nothing.
 */
export function declaredScans({ annotations }: ProjectClass): DeclaredScans {
  const distance = ({ annotation, through }: Carried): number =>
    through.length + (is(annotation, "Application") ? 1 : 0);
  const all = allCarried(annotations).filter(
    ({ annotation }) => is(annotation, "ComponentScan") || is(annotation, "Application"),
  );
  const isRepeated = (scan: Carried): boolean =>
    is(scan.annotation, "ComponentScan") &&
    all.some(
      (other) =>
        other !== scan &&
        is(other.annotation, "ComponentScan") &&
        other.through.at(-1) === scan.through.at(-1),
    );
  const [nearest, ...further] = all
    .filter((scan) => !isRepeated(scan))
    .sort((a, b) => distance(a) - distance(b));
  const written = [...(nearest ? [nearest] : []), ...all.filter(isRepeated)].map(
    ({ annotation }) => annotation,
  );
  return {
    inForce: [...written, ...nestedOf(findAnnotation(annotations, "ComponentScans"))],
    shadowed: nearest ? further.map((scan) => ({ scan, by: nearest })) : [],
  };
}

/** Where a scan looks, which can be told without running any of the user's code. */
export function readReach(
  planning: Planning,
  written: Annotation,
  declaringClass: ProjectClass,
): Scan {
  const [namesKey, classesKey] = is(written, "Application")
    ? ["scanBasePackages", "scanBasePackageClasses"]
    : ["basePackages", "basePackageClasses"];
  const named = [
    ...textsOf(written, namesKey).flatMap((each) => readPackages(planning, each)),
    ...typesOf(written, classesKey).flatMap(({ type, at }): PackagePattern[] => {
      const name = planning.model.packageOfType(type);
      if (name !== undefined) return [exactPackage(name, at)];
      const message = `${type.name} cannot stand for a package: the project does not declare it`;
      planning.problems.error({ code: "unknown-class", message, at });
      return [];
    }),
  ];
  // Packages that were named but cannot be read must not turn into the default.
  const isUnread = (key: string): boolean =>
    itemsOf(written, key).some(
      (item) => item.kind !== "literal" || !planning.environment.resolve(String(item.value)).ok,
    );
  const isDefaultPackage = named.length === 0 && ![namesKey, classesKey].some(isUnread);
  const packages = isDefaultPackage
    ? [exactPackage(declaringClass.packageName, written.at)]
    : named;
  const [glob] = textsOf(written, "resourcePattern");
  return {
    declaredBy: classTitle(declaringClass),
    declaringClass,
    at: written.at,
    packages: firstOfEach(packages, ({ name }) => name),
    isDefaultPackage,
    packagesOption: [namesKey, classesKey].find((key) => written.attributes.has(key)),
    resourcePattern: glob && readResourcePattern(planning, glob),
    useDefaultFilters: flagOf(written, "useDefaultFilters") ?? true,
    includeFilters: [],
    excludeFilters: [],
    nameGenerator: typesOf(written, "nameGenerator")[0],
    lazyInit: flagOf(written, "lazyInit") ?? false,
  };
}

export async function readScan(
  planning: Planning,
  written: Annotation,
  declaringClass: ProjectClass,
): Promise<Scan> {
  async function readFilters(key: string): Promise<Filter[]> {
    const filters: Filter[] = [];
    for (const each of nestedOf(written, key)) filters.push(await readFilter(planning, each));
    return filters;
  }
  return {
    ...readReach(planning, written, declaringClass),
    standardFilters: is(written, "Application") ? await standardFilters(planning, written.at) : [],
    excludeFilters: await readFilters("excludeFilters"),
    includeFilters: await readFilters("includeFilters"),
    scopes: readScanScopes(planning, written),
  };
}

export function recordShadowed(
  planning: Planning,
  { scan, by }: DeclaredScans["shadowed"][number],
  declaringClass: ProjectClass,
): void {
  const outermost = ({ annotation, through }: Carried): string =>
    `@${simpleNameOf((through[0] ?? annotation).type)}`;
  const lost = readReach(planning, scan.annotation, declaringClass);
  // Adding filters to the application's own package is done this way, and loses nothing.
  const kept = readReach(planning, by.annotation, declaringClass);
  const dropped = lost.packages.filter(
    ({ name }) => !kept.packages.some((each) => foldersBelow(each, name).length > 0),
  );
  if (dropped.length === 0 && !lost.nameGenerator) return;

  const reason = `${outermost(by)} on ${lost.declaredBy} replaces the scan inside ${outermost(scan)}`;
  const { id } = addScan(planning.scans, lost, {
    reason,
    at: writtenAt(by),
    summary: "its scan is shadowed",
  });
  const packages = listOf(lost.packages.map(({ name }) => showPackage(name)));
  planning.problems.warning({
    code: "shadowed-scan",
    message: reason,
    at: writtenAt(by),
    notes: [{ reason: `The scan of ${packages} does not run`, at: writtenAt(scan) }],
    advice: "To keep both, write @ComponentScans([...]).",
    link: { kind: "scan", id },
  });
}
