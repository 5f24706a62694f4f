import { compare } from "../explain/comparison/comparison.js";
import { comparisonJson } from "../explain/comparison/json.js";
import { comparisonMarkdown } from "../explain/comparison/markdown.js";
import { comparisonText } from "../explain/comparison/text.js";
import { printable, printableJson } from "../explain/printable.js";
import { planAt } from "./git/plan-at.js";
import { findCommit, GitError } from "./git/repository.js";
import { complain, print } from "./output.js";
import { openUncached, planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

export async function diff(invocation: Invocation): Promise<number> {
  const [ref = ""] = invocation.operands;
  const { json, format } = invocation.flags;
  try {
    const commit = await findCommit(invocation.dir, ref);
    const { plan: after, project } = await planOnce(invocation, openUncached(invocation.dir));
    const before = await planAt(commit, invocation, project.otherInputs());
    const comparison = compare({ ref, commit: commit.id, before, after });
    if (json) print(printableJson(comparisonJson(comparison)));
    else print((format === "markdown" ? comparisonMarkdown : comparisonText)(comparison));
    return 0;
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    complain(`error: ${error.message}`.split("\n").map(printable).join("\n"));
    return 2;
  }
}
