import type { OneOrMany } from "../annotations/index.js";
import type { ProjectClass } from "../model/project-class.js";
import type { Standing } from "../plan/ledger.js";
import { didYouMean } from "../plan/near-spellings.js";
import type { Planning } from "../plan/planning.js";
import {
  foldersBelow,
  type PackagePattern,
  readPackages,
} from "../plan/scanning/package-pattern.js";
import { listOf } from "../plan/words.js";
import type { Position } from "../source/position.js";

/** Keeps the test's own files out of every scan and, if it names packages, all other packages. */
export function scanLimits(
  ownFiles: ReadonlySet<string>,
  packages: OneOrMany<string> | undefined,
  at: Position,
): (planning: Planning, subject: ProjectClass) => Standing | undefined {
  let patterns: PackagePattern[] | undefined;
  const leftOut = (summary: string, reason: string, place: Position): Standing => ({
    verdict: "excluded",
    summary,
    deciding: { outcome: "failed", reason, at: place },
  });
  return (planning, subject) => {
    if (ownFiles.has(subject.at.file))
      return leftOut(
        "in a test",
        "declared in a file of the test, and not among its imports",
        subject.at,
      );
    if (packages === undefined) return undefined;
    patterns ??= [packages].flat().flatMap((text) => checkedPackages(planning, text, at));
    if (patterns.some((pattern) => holds(pattern, subject))) return undefined;
    const names = listOf(patterns.map(({ name }) => name)) || "no package";
    return leftOut(
      "not in the test's packages",
      `outside the packages that the test takes: ${names}`,
      at,
    );
  };
}

function holds(pattern: PackagePattern, { packageName }: ProjectClass): boolean {
  return foldersBelow(pattern, packageName).length > 0;
}

function checkedPackages(planning: Planning, text: string, at: Position): PackagePattern[] {
  const { model, problems } = planning;
  const patterns = readPackages(planning, { text, at });
  for (const pattern of patterns) {
    if (model.classes.some((each) => holds(pattern, each))) continue;
    const message = `the test names the package ${pattern.name}, which holds no class`;
    const advice = didYouMean(
      pattern.name,
      model.classes.map(({ packageName }) => packageName),
    );
    problems.error({ code: "empty-scan", message, at, advice });
  }
  return patterns;
}
