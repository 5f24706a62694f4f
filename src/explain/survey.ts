// The words by which every command and view says that it shows a survey.
import { allPointsOf, type Injection } from "../plan/blueprint.js";
import type { Plan, Survey } from "../plan/plan.js";
import { countOf, listOf } from "../plan/words.js";
import type { Line } from "./explanation.js";

export type Standing = "settled" | "external" | "unknown";

export function standingOf(injection: Injection): Standing {
  return injection.kind === "unresolved" ? (injection.standing ?? "unknown") : "settled";
}

/** `survey of the source · NestJS` */
export function surveyTitle({ frameworks }: Survey): string {
  return ["survey of the source", ...(frameworks.length > 0 ? [frameworks.join(", ")] : [])].join(
    " · ",
  );
}

export function surveyNote({ frameworks }: Survey): string {
  return frameworks.length === 0
    ? "This is a survey of the source, which shows no framework. Nothing was run."
    : `This is a survey of the source, not the resolution of ${listOf(frameworks)}. Nothing was run.`;
}

/** The last section of an explanation. */
export function surveyLines({ survey }: Plan): Line[] {
  return survey ? [{ text: surveyNote(survey) }] : [];
}

/** `12 dependencies: 9 settled, 2 external, 1 unknown` */
export function dependencyCounts({ definitions }: Plan): string {
  const all = definitions.flatMap(allPointsOf).map(({ injection }) => standingOf(injection));
  const parts = (["settled", "external", "unknown"] as const).map(
    (standing) => `${all.filter((each) => each === standing).length} ${standing}`,
  );
  const total = countOf(all.length, "dependency", "dependencies");
  return all.length === 0 ? total : `${total}: ${parts.join(", ")}`;
}

const reasons = {
  run: "there is no application for beanscope to start",
  fix: "it changes no file",
  build: "there is no application to index",
  "what-if": "it has no profiles, properties or scans to vary",
};

/** Why a command or a key does not apply. */
export function notInSurvey(action: keyof typeof reasons): string {
  return `This is a survey of the source: ${reasons[action]}.`;
}
