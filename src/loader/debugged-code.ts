// A module as a debugger needs it: under its file's URL, with one source map in its text.
import fs from "node:fs";
import { createRequire, type SourceMapPayload } from "node:module";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import type * as Codec from "@jridgewell/sourcemap-codec";
import { decodeText } from "../source/decode.js";
import { VARIABLES, type ModuleFunction } from "./module-function.js";
import type { Script } from "./scripts.js";

/**
 * It is run as a script just before it is needed, since a debugger asks V8 to pause before each
 * script that has a source map, and sets that script's breakpoints then.
 */
export function debuggedFunctionOf(script: Script): ModuleFunction {
  const map = Buffer.from(JSON.stringify(sourceMapOf(script))).toString("base64");
  const text = [
    `(function (${VARIABLES.join(", ")}) { ${script.compiled.code}})`,
    `//# sourceMappingURL=data:application/json;base64,${map}`,
  ].join("\n");
  return vm.runInThisContext(text, { filename: script.tag }) as ModuleFunction;
}

/** The first line, which the function's heading shifts, holds none of the user's code. */
function sourceMapOf(script: Script): object {
  const { decode, encode } = createRequire(import.meta.url)(
    "@jridgewell/sourcemap-codec",
  ) as typeof Codec;
  const { mappings, names } = JSON.parse(script.compiled.maps[0] ?? "") as SourceMapPayload;
  const lines = decode(mappings).map((segments, line) =>
    segments.map(([column, , , , name]): Codec.SourceMapSegment => {
      const place = script.userPlaceOf(line + 1, column + 1);
      if (!place) return [column];
      const segment: [number, number, number, number] = [
        column,
        0,
        place.line - 1,
        place.column - 1,
      ];
      // esbuild renames a variable that hides another, and a debugger shows it under this name.
      return name === undefined ? segment : [...segment, name];
    }),
  );
  return {
    version: 3,
    sources: [pathToFileURL(script.path).href],
    sourcesContent: [decodeText(fs.readFileSync(script.path))],
    names,
    mappings: encode(lines),
  };
}
