import { printableJson } from "../explain/printable.js";
import { problemJson, reportVersion } from "../explain/report-json.js";
import { planSummary } from "../explain/report-text.js";
import { problemText } from "../explain/text.js";
import { print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

export async function check(invocation: Invocation): Promise<number> {
  const { plan, lines } = await planOnce(invocation);
  const { problems } = plan;
  const { json, strict } = invocation.flags;
  if (json) print(printableJson({ version: reportVersion, problems: problems.map(problemJson) }));
  else
    print(
      [...problems.map((problem) => problemText(problem, lines)), planSummary(plan)].join("\n\n"),
    );
  return problems.some(({ severity }) => strict || severity === "error") ? 1 : 0;
}
