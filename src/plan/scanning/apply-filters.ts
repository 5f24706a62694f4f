import type { Annotation } from "../../model/annotation.js";
import { isBuiltInName } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import { remembered } from "../../model/remembered.js";
import { simpleNameOf } from "../../model/type.js";
import { withoutLength } from "../../source/position.js";
import type { Matcher } from "../filters/filter.js";
import { isStandard } from "../filters/standard-filters.js";
import type { Standing } from "../ledger.js";
import type { Decision, Link, Note } from "../plan.js";
import type { Planning } from "../planning.js";
import type { FilterRun, ScanRun } from "./scan.js";

/** Asks the filters in order. The first that matches decides. Gives nothing for a class that is taken. */
export function applyFilters(
  { ledger, whatIf }: Planning,
  run: ScanRun,
  subject: ProjectClass,
): Standing | undefined {
  const misses: Note[] = [];
  for (const filter of run.filters) {
    if (whatIf.disabledFilters?.includes(filter.id)) {
      filter.isInconclusive = true;
      misses.push({ reason: `${filter.title} is switched off by a what-if`, at: filter.at });
      continue;
    }
    for (const matcher of filter.matchers) {
      const answer = matcher.match(subject);
      if (!answer.ok) {
        filter.isInconclusive = true;
        const reason = `${filter.title}, ${matcher.subject}, is unknown and taken not to match: ${answer.reason}`;
        ledger.note(subject, { outcome: "unknown", reason, at: filter.at, link: linkTo(filter) });
      } else if (answer.value) {
        if (filter.matched.at(-1) !== subject) filter.matched.push(subject);
        const { outcome, reason, at, link } = decisionBy(filter)(matcher);
        const deciding = { outcome, reason, evidence: [answer.value], at, link };
        if (filter.role !== "exclude") return void ledger.note(subject, deciding);
        return { verdict: "excluded", summary: `excluded: ${matcher.subject}`, deciding };
      }
    }
    if (filter.role !== "exclude") misses.push(missOf(filter, subject));
  }
  run.unmatched.push(subject);
  return unmatched(run, subject, misses);
}

function linkTo({ id }: FilterRun): Link {
  return { kind: "filter", id };
}

/** All the classes that one matcher decides on share these parts. */
const decisionBy = remembered((filter: FilterRun) =>
  remembered((matcher: Matcher): Decision => {
    const { role, at } = filter;
    const kind = isStandard(matcher) ? matcher.subject : filter.type;
    const title = role === "default" ? filter.title : `${filter.title}, ${kind}`;
    const link = linkTo(filter);
    return role === "exclude"
      ? { outcome: "failed", reason: `dropped by ${title}`, at, link }
      : { outcome: "passed", reason: `taken by ${title}`, at: withoutLength(at), link };
  }),
);

function missOf(filter: FilterRun, { annotations, at }: ProjectClass): Note {
  if (filter.role === "include") {
    return {
      reason: `${filter.title}, ${filter.type} ${filter.subject}, does not match`,
      at: filter.at,
    };
  }
  const lookalike = annotations.find(isLookalike);
  if (!lookalike)
    return { reason: "the class has no stereotype, such as @Component or @Service", at };
  const { id } = lookalike.type;
  const origin = id.slice(0, id.lastIndexOf("#"));
  const whence =
    origin === "" ? "is not imported from beanscope" : `comes from ${origin}, not from beanscope`;
  return { reason: `its @${simpleNameOf(lookalike.type)} ${whence}`, at: lookalike.at };
}

function isLookalike({ type }: Annotation): boolean {
  const name = simpleNameOf(type);
  return type.origin === "foreign" && (isBuiltInName(name) || /^injectable$/i.test(name));
}

function unmatched({ scan, id }: ScanRun, subject: ProjectClass, misses: Note[]): Standing {
  const isOff = !scan.useDefaultFilters;
  const evidence = isOff
    ? [{ reason: "the default filter is off", at: scan.at }, ...misses]
    : misses;
  const at = isOff ? scan.at : (misses[0]?.at ?? subject.at);
  const summary = isOff
    ? "no filter matched"
    : subject.annotations.some(isLookalike)
      ? "not our decorator"
      : "no stereotype";
  const deciding: Decision = {
    outcome: "failed",
    reason: "no filter takes it",
    at,
    evidence,
    link: { kind: "scan", id },
  };
  return { verdict: "no-filter-matched", summary, deciding };
}
