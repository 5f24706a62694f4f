// The `T` of `typeOf<T>()` is erased. What is left is where the call stands, and the plan knows that.
import { callSiteOf } from "../annotations/type-of.js";
import type { ProjectCode } from "../model/project-code.js";
import { typeKey } from "../model/type.js";
import type { Blueprint, TypeCall } from "../plan/blueprint.js";
import { isTypeScript } from "../source/files.js";
import { originalOf, type Place, placesIn } from "./call-site.js";

export function typeCalledFor(
  ref: object,
  calls: Blueprint["typeCalls"],
  code: Pick<ProjectCode, "fileAt">,
): TypeCall {
  const [running] = placesIn(callSiteOf(ref) ?? "");
  if (!running) throw new Error("a bean is asked for by a name, a class or typeOf<T>()");
  const callsIn = ({ path }: Place): Blueprint["typeCalls"] => {
    const file = code.fileAt(path);
    return calls.filter(({ at }) => at.file === file);
  };
  const place = isTypeScript(running.path) ? running : (originalOf(running) ?? running);
  const where = `the typeOf<T>() at ${place.path}:${place.line}:${place.column}`;

  if (isTypeScript(place.path)) {
    const distance = ({ at }: (typeof calls)[number]): number => Math.abs(at.column - place.column);
    const [nearest] = callsIn(place)
      .filter(({ at }) => at.line === place.line)
      .sort((a, b) => distance(a) - distance(b));
    if (nearest) return nearest;
    throw new Error(`${where} is not in the project's scanned source, so its type is unknown`);
  }
  // With no map to the line, the file is enough where all its calls name one type.
  const [first, ...others] = callsIn(place);
  if (first && others.every(({ type }) => typeKey(type) === typeKey(first.type))) return first;
  throw new Error(
    `${where} is in compiled code with no source map, so its type is unknown. Set sourceMap in tsconfig or give esbuild --sourcemap, or ask for the bean by its name or class`,
  );
}
