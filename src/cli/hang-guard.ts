// The one-shot commands run extension points in their own thread, where nothing can take control
// back from a loop. So another thread watches, and ends the command with a message.
import fs from "node:fs";
import { printableJson } from "../explain/printable.js";
import type { SourceLines } from "../explain/source-lines.js";
import { problemText } from "../explain/text.js";
import type { ExtensionUse, PlanningCode } from "../plan/extensions/extensions.js";
import type { Problem } from "../plan/plan.js";
import type { PlanningHost } from "../plan/planner.js";
import { limits } from "../source/limits.js";
import { fileAndLine, type Position } from "../source/position.js";
import { exit, stackHere } from "../watch/children/supervision.js";
import { type LastWords, Watchdog } from "../watch/children/watchdog.js";
import { extensionHang } from "../watch/faults.js";

const advice = "Look for an endless loop, or an await that never ends. --no-exec plans without it.";

/** The thread is started by the first use, so a project without extension points pays nothing. */
export function hangGuard(
  code: PlanningCode,
  lines: SourceLines,
  jsonOf?: (problem: Problem) => object,
): Pick<PlanningHost, "onUse" | "onReturn"> {
  let watchdog: Watchdog | undefined;
  const activities = new Map<string, number>();
  /** One extension point may call another, as a registrar that scans does. */
  const underWay: ExtensionUse[] = [];

  function lastWords(use: ExtensionUse, at?: Position): LastWords {
    const problem = { ...extensionHang(use, limits.extensionMs, at), advice };
    const stdout = jsonOf ? `${printableJson(jsonOf(problem))}\n` : "";
    return { stdout, stderr: `${problemText(problem, lines)}\n` };
  }

  function giveUp(): void {
    const use = underWay.at(-1);
    if (!use) return;
    const { stdout, stderr } = lastWords(use, code.positionOf(stackHere()));
    fs.writeSync(process.stdout.fd, stdout);
    fs.writeSync(process.stderr.fd, stderr);
    // Node would add that it waits for a debugger, by which it means the watchdog.
    process.once("exit", () => fs.closeSync(process.stderr.fd));
    exit(1);
  }

  return {
    onUse(use) {
      if (underWay.push(use) > 1) return;
      if (!watchdog) {
        watchdog = new Watchdog({ isSupervised: false });
        watchdog.probeAfter(limits.extensionMs, giveUp);
      }
      const key = `${use.title} ${fileAndLine(use.at)}`;
      const activity = activities.get(key) ?? activities.size + 1;
      if (!activities.has(key)) watchdog.setLastWords(activity, lastWords(use));
      activities.set(key, activity);
      watchdog.begin(activity);
    },
    onReturn() {
      underWay.pop();
      if (underWay.length === 0) watchdog?.end();
    },
  };
}
