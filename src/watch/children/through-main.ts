// Runs the user's main file in the application's process, as far as its call of `run`.
import { isDeepStrictEqual } from "node:util";
import type { Class } from "../../annotations/index.js";
import type { MainEntrance } from "../../application/main/enter-main.js";
import { callAsMade, callNotMade } from "../../application/main/main-call.js";
import { partsOf } from "../../application/options.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import { isExport } from "../../model/project-code.js";
import type { Start } from "../messages.js";
import { report } from "./report.js";

/**
 * Gives the arguments for the runners. `replanned` resolves when the explorer has sent a plan for
 * a call that is not the one which the source showed.
 */
export async function reachRun(
  { blueprint, launch, isBlocked }: Start,
  main: { path: string; entrance: MainEntrance; loader: ModuleLoader },
  replanned: () => Promise<void>,
): Promise<readonly string[] | undefined> {
  const { path, entrance, loader } = main;
  // Our parser is in another process. A class that this plan lacks is named as for `--entry`.
  const idOf = (entry: Class): string =>
    blueprint.knownClasses.find(({ exportRef }) => exportRef && isExport(loader, exportRef, entry))
      ?.type.id ?? entry.name;
  const before = { ...process.env };
  const made = await entrance.enter(loader, path, []);
  const call = made
    ? callAsMade({ ...made, classIds: partsOf(made.source).classes.map(idOf) }, before)
    : callNotMade(before);
  if (isBlocked || !isDeepStrictEqual(call, launch.main?.planned)) {
    report({ type: "called", call });
    await replanned();
  }
  return made?.options.args;
}
