// The planner's process. The user's filters and conditions run here.
import type { ExtensionUse } from "../../plan/extensions/extensions.js";
import { PatternTimer } from "../../plan/filters/pattern-timer.js";
import { messageOf } from "../../plan/words.js";
import { fileAndLine, type Position } from "../../source/position.js";
import { planningFault } from "../faults.js";
import type { FromPlanner, PlanRequest, ToPlanner } from "../messages.js";
import { report } from "./report.js";
import { stackHere, supervise } from "./supervision.js";
import { suspend } from "./v8-flags.js";
import { WarmPlanner } from "./warm-planner.js";
import { Watchdog } from "./watchdog.js";

const sendMessage = process.send?.bind(process);
// Some libraries talk to whichever parent they find.
process.send = undefined;

let planner: WarmPlanner | undefined;
/** The numbers by which the watchdog knows the extensions of the present plan. */
const activities = new Map<string, number>();
let lastUse: ExtensionUse | undefined;

supervise({
  positionOf: (error) => planner?.loader?.positionOf(error),
  crash: (what, at) => planningFault(what, lastUse, at),
});
process.on("exit", (status) => {
  const at = positionHere();
  report({
    type: "fault",
    problem: planningFault(`was ended by process.exit(${status})`, lastUse, at),
  });
});
const watchdog = new Watchdog();

process.on("message", (message: ToPlanner) => {
  if (message.type === "plan") void answer(message);
  else planner?.inputs.track(message.file);
});

async function answer(request: PlanRequest): Promise<void> {
  await send({ type: "accepted" });
  activities.clear();
  watchdog.probeAfter(request.extensionMs, () => report({ type: "seen", at: positionHere() }));
  // In the first plan all code is new, and inlining it takes a quarter of the processors' time.
  const resume = planner ? undefined : suspend("turbo-inlining");
  try {
    // Each time, since the folder may have been replaced.
    process.chdir(request.root);
    planner ??= new WarmPlanner(request, {
      send,
      onUse,
      onReturn: () => watchdog.end(),
      patternTimer: new PatternTimer(),
    });
    await planner.answer(request);
  } catch (error) {
    await send({ type: "failed", message: messageOf(error) });
  }
  resume?.();
}

function onUse(use: ExtensionUse): void {
  const key = `${use.title} ${fileAndLine(use.at)}`;
  let activity = activities.get(key);
  if (activity === undefined) {
    activities.set(key, (activity = activities.size + 1));
    report({ type: "extension", activity, use });
  }
  lastUse = use;
  watchdog.begin(activity);
}

function positionHere(): Position | undefined {
  return planner?.loader?.positionOf(stackHere());
}

function send(message: FromPlanner): Promise<void> {
  return new Promise((resolve) => sendMessage?.(message, () => resolve()));
}
