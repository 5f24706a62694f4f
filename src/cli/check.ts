import { printableJson } from "../explain/printable.js";
import { problemJson, reportVersion } from "../explain/report-json.js";
import { planSummary } from "../explain/report-text.js";
import { print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { problemsWithFixes } from "./shown-fixes.js";

export async function check(invocation: Invocation): Promise<number> {
  const planned = await planOnce(invocation);
  const { plan } = planned;
  const shown = await problemsWithFixes(planned);
  const { problems } = plan;
  const { json, strict } = invocation.flags;
  if (json) {
    const listed = problems.map((problem) => problemJson(problem, shown.fixesJson(problem)));
    print(printableJson({ version: reportVersion, problems: listed, ...shown.boundJson }));
  } else print([...shown.texts, planSummary(plan)].join("\n\n"));
  return problems.some(({ severity }) => strict || severity === "error") ? 1 : 0;
}
