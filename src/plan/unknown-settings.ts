// Says what the main file leaves open, and keeps an error that may come of that from being sure.
import { uniform } from "../environment/sources.js";
import { fileAndLine } from "../source/position.js";
import type { MainFile, UnknownSetting } from "./main-file.js";
import type { ConditionOutcome, Plan, Problem } from "./plan.js";

const aboutValues = ["unresolved-placeholder", "missing-property", "invalid-value"];
const mayNotMeet = "Start-up may not meet this: ";

/** Whether it would be an error, if the main file's options were known to leave it so. */
export function dependsOnUnknownSetting({ notes }: Problem): boolean {
  return notes.some(({ reason }) => reason.startsWith(mayNotMeet));
}

export function withUnknownSettings(plan: Plan, { file, unknowns, isObserved }: MainFile): Plan {
  const weighed = isObserved ? plan.problems : plan.problems.map(weigher(plan, unknowns));
  const all = [...weighed, ...unknowns.map((unknown) => warningOf(unknown, isObserved))];
  const problems = ["error", "warning"].flatMap((weight) =>
    all.filter(({ severity }) => severity === weight),
  );
  return { ...plan, mainFile: file, problems };
}

function warningOf({ kind, key, message, at }: UnknownSetting, isObserved: boolean): Problem {
  const [assumed, remedy] = {
    entry: ["starts from the @Application", "--entry"],
    options: ["takes no profile and no property from it", "--profile <name> or -D <key>=<value>"],
    profiles: ["takes no profile from it", "--profile <name>"],
    properties: ["takes no value from it", `-D ${key ?? "<key>"}=<value>`],
    loading: ["takes the file to be loaded", "--env-file <file>"],
    variables: ["takes no value from it", "--env-file <file>"],
  }[kind];
  const reason = isObserved
    ? "This plan has what the application gave at its last start. check and why run no main file, and do not know it"
    : `This plan ${assumed}`;
  return {
    code: "unknown-setting",
    severity: "warning",
    message,
    at,
    notes: [{ reason }],
    advice: `To plan with a value, pass ${remedy}.`,
    stopsStart: false,
  };
}

function weigher(plan: Plan, unknowns: readonly UnknownSetting[]): (problem: Problem) => Problem {
  const tests = unknowns
    .filter(({ kind }) => kind !== "entry")
    .map((unknown) => ({ unknown, dependsOn: dependenceOn(unknown, plan) }));
  return (problem) => {
    const cause = problem.stopsStart && tests.find(({ dependsOn }) => dependsOn(problem))?.unknown;
    if (!cause) return problem;
    const note = { reason: mayNotMeet + cause.message, at: cause.at };
    return { ...problem, severity: "warning", stopsStart: false, notes: [...problem.notes, note] };
  };
}

/** A problem depends on a setting if it lacks a value, or concerns what a condition on it guards. */
function dependenceOn({ key }: UnknownSetting, plan: Plan): (problem: Problem) => boolean {
  const plain = (name: string): string => uniform(name).replaceAll(".", "");
  // Our own settings choose profiles and files, and so may change any other.
  const only = key === undefined || /^(spring|beanscope)[._]/i.test(key) ? undefined : plain(key);
  const mentions = (texts: readonly { reason: string }[]): boolean =>
    only === undefined ||
    texts.some(({ reason }) => reason.match(/[\w.-]+/g)?.some((word) => plain(word) === only));
  const open = plan.conditions.filter(({ result }) => mentions([result, ...result.evidence]));
  const beans = new Set(open.flatMap((condition) => beansGuardedBy(condition, plan)));
  const guarded = plan.definitions.filter(({ name }) => beans.has(name));
  const places = new Set([...open, ...guarded].map(({ at }) => fileAndLine(at)));
  return ({ code, message, notes, link }) =>
    (aboutValues.includes(code) && mentions([{ reason: message }, ...notes])) ||
    (link?.kind === "bean" && beans.has(link.name)) ||
    notes.some(({ at }) => at && places.has(fileAndLine(at)));
}

/** A class's condition guards its bean methods too. That of a `<beans profile>` has no class. */
function beansGuardedBy({ beanName, classId, at }: ConditionOutcome, plan: Plan): string[] {
  if (beanName !== undefined) return [beanName];
  const own = plan.classes.find(({ id }) => id === classId)?.beans ?? [];
  const made = plan.definitions.filter(({ maker }) => "bean" in maker && own.includes(maker.bean));
  const inXml = classId ? [] : plan.definitions.filter((each) => each.at.file === at.file);
  return [...own, ...[...made, ...inXml].map(({ name }) => name)];
}
