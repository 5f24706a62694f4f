// Which classes a survey takes for beans, and under what names.
import { addTo } from "../model/multimap.js";
import type { ProjectClass } from "../model/project-class.js";
import { conventionalName } from "../plan/bean-names.js";
import type { ClassOutcome, Decision } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import { showUse } from "./decorators.js";
import { frameworkNames } from "./frameworks/index.js";
import { type Sign, signOf } from "./signs.js";
import type { Surveying } from "./surveying.js";

export interface Judged {
  readonly subject: ProjectClass;
  readonly sign?: Sign;
  readonly outcome: ClassOutcome;
}

type Standing = Pick<ClassOutcome, "verdict" | "summary" | "deciding">;

export function judgeClasses(surveying: Surveying): Judged[] {
  const found = surveying.model.classes.map((subject) => {
    if (subject.module.role === "unrelated") return { subject, refusal: elsewhere(subject) };
    const sign = signOf(surveying, subject);
    return { subject, sign, refusal: sign ? obstacleTo(subject) : unmarked(surveying, subject) };
  });
  const names = beanNames(found.flatMap(({ subject, refusal }) => (refusal ? [] : [subject])));

  return found.map(({ subject, sign, refusal }) => {
    const { id, name, simpleName, packageName, at } = subject;
    const bean = names.get(subject);
    const standing = refusal ?? listed(subject, bean ?? name);
    const decisions = [
      ...(sign ? [sign.decision] : []),
      standing.deciding,
      ...(refusal ? [] : unseenBase(surveying, subject)),
    ];
    const beans = bean === undefined ? [] : [bean];
    const identity = { id, name, simpleName, packageName, at };
    return { subject, sign, outcome: { ...identity, ...standing, decisions, beans, wouldFit: [] } };
  });
}

function elsewhere({ module, at }: ProjectClass): Standing {
  const reason = `it is in ${module.name}, which the surveyed folder does not depend on`;
  return {
    verdict: "not-scanned",
    summary: "not scanned",
    deciding: { outcome: "failed", reason, at },
  };
}

function unmarked({ marks }: Surveying, subject: ProjectClass): Standing {
  const reason = `it has no stereotype of ${listOf(frameworkNames, "or")}`;
  const evidence = marks.decoratorsOn(subject.facts, subject).map((decorator) => {
    const { name, at, from, uses } = decorator;
    const [use] = uses;
    const which = from && use ? showUse(use, decorator) : `@${name}`;
    return {
      reason: `${which} ${from ? "is not one" : "applies none, as far as the source shows"}`,
      at,
    };
  });
  const deciding: Decision = { outcome: "failed", reason, at: subject.at, evidence };
  return { verdict: "no-filter-matched", summary: "no stereotype", deciding };
}

function obstacleTo({ facts, exportRef, at }: ProjectClass): Standing | undefined {
  const failed = (reason: string): Decision => ({ outcome: "failed", reason, at });
  if (facts.isAbstract)
    return { verdict: "abstract", summary: "abstract", deciding: failed("it is abstract") };
  if (exportRef) return undefined;
  const deciding = failed("it is not exported, and a survey lists only the classes that are");
  return { verdict: "not-exported", summary: "not exported", deciding };
}

function listed({ at }: ProjectClass, name: string): Standing {
  const deciding: Decision = {
    outcome: "passed",
    reason: `the survey lists it as ${name}`,
    at,
    link: { kind: "bean", name },
  };
  return { verdict: "registered", summary: name, deciding };
}

function unseenBase({ model }: Surveying, subject: ProjectClass): Decision[] {
  const ancestors = model.ancestorsOf(subject.type).map(({ owner }) => owner);
  const top = ancestors.findLast(({ facts }) => !facts.isLocal);
  const base = top?.facts.superclass;
  if (!top || !base) return [];
  const name = base.kind === "reference" ? base.path.join(".") : "its superclass";
  const reason = `${name} is outside the source, so what it inherits from there is left out`;
  return [{ outcome: "noted", reason, at: top.at }];
}

/** Classes that would share a name get their qualified ones, and failing that their files too. */
function beanNames(subjects: readonly ProjectClass[]): Map<ProjectClass, string> {
  const namings: ((subject: ProjectClass) => string)[] = [
    ({ simpleName }) => conventionalName(simpleName),
    ({ name }) => name,
    ({ id }) => id,
  ];
  const names = new Map<ProjectClass, string>();
  for (const naming of namings) {
    const taken = new Set(names.values());
    const byName = new Map<string, ProjectClass[]>();
    for (const each of subjects) if (!names.has(each)) addTo(byName, naming(each), each);
    for (const [name, [only, other]] of byName)
      if (only && !other && !taken.has(name)) names.set(only, name);
  }
  return names;
}
