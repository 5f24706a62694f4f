import { printableJson } from "../explain/printable.js";
import { reportJson } from "../explain/report-json.js";
import { reportText } from "../explain/report-text.js";
import { print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

export async function report(invocation: Invocation): Promise<number> {
  const { plan, lines } = await planOnce(invocation);
  print(invocation.flags.json ? printableJson(reportJson(plan)) : reportText(plan, lines));
  return 0;
}
