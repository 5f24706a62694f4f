import { placesIn } from "../container/call-site.js";
import type { Site } from "../application/sites/site.js";
import { isTypeScript } from "../source/files.js";
import type { Position } from "../source/position.js";

/** The places in the user's TypeScript that the `stack` of a value passes through, innermost first. */
export function callSitesOf(traced: unknown, { code, project }: Site): Position[] {
  return placesIn(String(Object(traced).stack)).flatMap(({ path, line, column }) => {
    const file = isTypeScript(path) ? code.fileAt(path) : undefined;
    const isUsers = file !== undefined && !file.split("/").includes("node_modules");
    return isUsers && project.read(file) ? [{ file, line, column }] : [];
  });
}
