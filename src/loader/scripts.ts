import { SourceMap, type SourceMapPayload } from "node:module";
import { pathToFileURL } from "node:url";
import type { CompiledModule } from "./compiled-module.js";
import type { Place } from "./load-error.js";
import { BODY_MARKER } from "./module-code.js";

const GENERATED_PLACE = /(\?compiled=\w+|file:\/\/\S+?):(\d+):(\d+)/g;
const FRAME = /^\s+at (.+):(\d+):(\d+)\)?$/gm;

export function tagOf({ hash }: CompiledModule): string {
  return `?compiled=${hash.slice(0, 12)}`;
}

/** The generated code of one file, as stacks show it. */
export class Script {
  /** Shows in a frame that it has not been mapped yet, and by which map. It follows the path, or is a URL. */
  readonly tag: string;
  private maps: SourceMap[] | undefined;

  constructor(
    readonly path: string,
    readonly compiled: CompiledModule,
    readonly isDebugged: boolean,
  ) {
    this.tag = isDebugged ? pathToFileURL(path).href : tagOf(compiled);
  }

  /** Where a place in the generated code came from. esbuild's helpers came from nowhere. */
  placeOf(generatedLine: number, generatedColumn: number): Place | undefined {
    const place = this.rawPlaceOf(generatedLine, generatedColumn);
    return place && { ...place, column: Math.max(1, place.column) };
  }

  /** Like `placeOf`, but gives nothing for the marker and the getters of exports. */
  userPlaceOf(generatedLine: number, generatedColumn: number): Place | undefined {
    const place = this.rawPlaceOf(generatedLine, generatedColumn);
    return place && place.column > 0 ? place : undefined;
  }

  /** The marker lies before the first column of the first line. */
  private rawPlaceOf(generatedLine: number, generatedColumn: number): Place | undefined {
    this.maps ??= this.compiled.maps.map(
      (json) => new SourceMap(JSON.parse(json) as SourceMapPayload),
    );
    let [line, column] = [generatedLine - 1, generatedColumn - 1];
    for (const map of this.maps) {
      const entry = map.findEntry(line, column);
      if (!("originalLine" in entry) || entry.originalLine === undefined) return undefined;
      [line, column] = [entry.originalLine, entry.originalColumn];
    }
    if (line === 0) column -= BODY_MARKER.length;
    return { path: this.path, line: line + 1, column: column + 1 };
  }
}

/** The scripts of one loader. */
export class Scripts {
  private readonly byTag = new Map<string, Script>();

  add(path: string, compiled: CompiledModule, isDebugged = false): Script {
    const script = new Script(path, compiled, isDebugged);
    this.byTag.set(script.tag, script);
    return script;
  }

  /** Rewrites the frames that are in generated code. A mapped stack stays as it is. */
  mapStack(stack: string): string {
    return stack.replace(GENERATED_PLACE, (frame, tag: string, line: string, column: string) => {
      const script = this.byTag.get(tag);
      const place = script?.placeOf(Number(line), Number(column));
      if (!script || !place) return frame;
      return `${script.isDebugged ? place.path : ""}:${place.line}:${place.column}`;
    });
  }

  /** The first frame that is in the user's code. */
  firstPlaceIn(stack: string): Place | undefined {
    const paths = [...this.byTag.values()].map((script) => script.path);
    const places = [...this.mapStack(stack).matchAll(FRAME)].flatMap(
      ([, where = "", line, column]) => {
        const path = paths.find((it) => where.endsWith(it) && startsPath(where, it.length));
        return path ? [{ path, line: Number(line), column: Number(column) }] : [];
      },
    );
    // The getter of an export is put at the very start of its file. Whoever read it is at fault.
    return places.find(({ line, column }) => line > 1 || column > 1) ?? places[0];
  }
}

function startsPath(frame: string, lengthFromEnd: number): boolean {
  return /(^|[ (])$/.test(frame.slice(0, -lengthFromEnd));
}
