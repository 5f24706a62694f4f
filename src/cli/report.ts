import { printableJson } from "../explain/printable.js";
import { reportJson } from "../explain/report-json.js";
import { reportText } from "../explain/report-text.js";
import { print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { problemsWithFixes } from "./shown-fixes.js";

export async function report(invocation: Invocation): Promise<number> {
  const planned = await planOnce(invocation);
  const { plan } = planned;
  const shown = await problemsWithFixes(planned);
  if (invocation.flags.json)
    print(printableJson({ ...reportJson(plan, shown.fixesJson), ...shown.boundJson }));
  else print(reportText(plan, shown.texts));
  return 0;
}
