// What shows that a class is a framework's. The Filters view groups the classes by it.
import { addTo } from "../model/multimap.js";
import type { ProjectClass } from "../model/project-class.js";
import type { Decision, FilterOutcome, ScanOutcome } from "../plan/plan.js";
import { type Position, wholeProject } from "../source/position.js";
import { showUse } from "./decorators.js";
import type { Framework } from "./frameworks/framework.js";
import type { Surveying } from "./surveying.js";

export interface Sign {
  readonly framework: Framework;
  /** `@Injectable of NestJS`. */
  readonly title: string;
  readonly decision: Decision;
}

export function signOf({ marks, registry }: Surveying, subject: ProjectClass): Sign | undefined {
  const [stereotype] = marks.stereotypesOf(subject);
  if (stereotype) {
    const { framework, use, decorator } = stereotype;
    return sign(framework, `@${use.name}`, `it carries ${showUse(use, decorator)}`, decorator.at);
  }
  const injector = marks.firstInjectorIn(subject);
  if (injector) {
    const { framework, use, decorator } = injector;
    const reason = `it has no stereotype, but asks for a dependency with ${showUse(use, decorator)}`;
    return sign(framework, "an injection", reason, decorator.at);
  }
  const [registered] = registry.constructing(subject.id);
  if (!registered) return undefined;
  const { framework, at } = registered;
  const reason = `it has no stereotype, but is registered with ${framework.name}`;
  return sign(framework, "a registration", reason, at);
}

function sign(framework: Framework, what: string, reason: string, at: Position): Sign {
  const title = `${what} of ${framework.name}`;
  const link = { kind: "filter", id: title } as const;
  return { framework, title, decision: { outcome: "passed", reason, at, link } };
}

/** A survey is one scan of everything, with a filter for each kind of sign that it met. */
export function scanOf(classes: readonly { subject: ProjectClass; sign?: Sign }[]): ScanOutcome {
  const byTitle = new Map<string | undefined, string[]>();
  for (const { subject, sign } of classes)
    if (subject.module.role !== "unrelated") addTo(byTitle, sign?.title, subject.id);
  const filters = [...byTitle.keys()]
    .filter((title) => title !== undefined)
    .sort()
    .map((subject, index): FilterOutcome => ({
      id: subject,
      role: "include",
      title: `include filter ${index + 1}`,
      type: subject.startsWith("@") ? "annotation" : "custom",
      subject,
      at: wholeProject,
      matched: byTitle.get(subject) ?? [],
    }));
  return {
    id: "survey",
    declaredBy: "The survey",
    at: wholeProject,
    packages: ["**"],
    isDefaultPackage: false,
    filters,
    unmatched: byTitle.get(undefined) ?? [],
  };
}
