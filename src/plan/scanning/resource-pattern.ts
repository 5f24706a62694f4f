import path from "node:path";
import picomatch from "picomatch";
import { showLimit } from "../../source/limits.js";
import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";

export interface ResourcePattern {
  readonly text: string;
  /** Is given the path of a file below the scanned package. */
  readonly takes: (file: string) => boolean;
}

/** A glob becomes a regular expression, and so it gets the same time as one. */
export function readResourcePattern(
  { model, problems, patternTimer }: Planning,
  { text, at }: Named,
): ResourcePattern | undefined {
  if (text === "") return undefined;
  const pattern = picomatch.makeRe(text);
  const files = model.classes.map(
    (each) => `${each.packageName.replaceAll(".", "/")}/${path.posix.basename(each.at.file)}`,
  );
  const test =
    patternTimer?.timed(pattern, [...new Set(files.flatMap(endsOf))]) ??
    ((file) => pattern.test(file));
  let isGivenUp = false;

  function takes(file: string): boolean {
    const answer = !isGivenUp && (file === text || test(file));
    if (answer !== undefined) return answer;
    isGivenUp = true;
    problems.error({
      code: "limit-exceeded",
      message: `resourcePattern "${text}" took more than ${showLimit("patternMs")}, and was stopped at ${file}`,
      at,
      advice: "Write it with fewer wildcards. Each multiplies the ways to split a name.",
    });
    return false;
  }
  return { text, takes };
}

/** `a/b.ts` and `b.ts` for `a/b.ts`. */
function endsOf(file: string): string[] {
  const parts = file.split("/");
  return parts.map((_, index) => parts.slice(index).join("/"));
}
