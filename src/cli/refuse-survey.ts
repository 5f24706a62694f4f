import { notInSurvey } from "../explain/survey.js";
import { complain } from "./output.js";

/** For a command that needs an application. Gives the exit status. */
export function refuseSurvey(command: "run" | "fix" | "build"): number {
  complain(
    [
      `error: ${command} does not apply, since this project has no @Application and does not import beanscope.`,
      notInSurvey(command),
      "To see the survey, use beanscope or beanscope report. To start using beanscope, use beanscope init.",
    ].join("\n"),
  );
  return 1;
}
