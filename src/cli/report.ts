import type { Report } from "../explain/json.js";
import { printableJson } from "../explain/printable.js";
import { problemJson, reportJson, reportVersion } from "../explain/report-json.js";
import { reportText } from "../explain/report-text.js";
import type { Problem } from "../plan/plan.js";
import { print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { problemsWithFixes } from "./shown-fixes.js";

export async function report(invocation: Invocation): Promise<number> {
  const planned = await planOnce({ ...invocation, jsonIfHung });
  const { plan } = planned;
  const shown = await problemsWithFixes(planned);
  if (invocation.flags.json)
    print(printableJson({ ...reportJson(plan, shown.fixesJson), ...shown.boundJson }));
  else print(reportText(plan, shown.texts));
  return 0;
}

function jsonIfHung(problem: Problem): Report {
  const nothing = {
    entries: [],
    profiles: [],
    modules: [],
    beans: [],
    classes: [],
    scans: [],
    conditions: [],
  };
  return { version: reportVersion, ...nothing, problems: [problemJson(problem)] };
}
