import { modelOfFiles } from "../application/evaluated-files.js";
import type { Site } from "../application/sites/site.js";
import { typeCalledFor } from "../container/type-calls.js";
import type { Position } from "../source/position.js";
import { callSitesOf } from "./call-sites.js";
import type { ClassFinder } from "./find-class.js";
import type { Target } from "./replace-beans.js";
import type { Replacement } from "./replacement.js";

/** What the source calls the thing that a test has as a value. */
export async function targetOf(
  { target }: Replacement,
  { site, finder, at }: { site: Site; finder: ClassFinder; at: Position },
): Promise<Target> {
  if (typeof target === "string") return { wanted: target, at };
  if (typeof target === "function") {
    const found = await finder.find(target);
    if (found) return { wanted: found.type, at };
    throw new Error(
      `${target.name} cannot be replaced: it is no class of the project. For one from a package, write replace(typeOf<${target.name}>(), …)`,
    );
  }
  if (Object(target) !== target)
    throw new TypeError("a replacement is made by replace(), from a name, a class or typeOf<T>()");
  const [call = at] = callSitesOf(target, site);
  const calls = modelOfFiles(site.project, [call.file]).typeCalls();
  return { wanted: typeCalledFor(target, calls, site.code).type, at: call };
}
