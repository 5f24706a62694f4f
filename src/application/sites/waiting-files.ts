import { addTo } from "../../model/multimap.js";
import type { AnnotatedClass, CodeMap } from "./outline.js";

/** The files that await the start at their top level. An import of one would wait for it in turn. */
export class WaitingFiles {
  private readonly files: ReadonlySet<string>;
  private readonly exports = new Map<string, object>();
  private behind?: Map<string, string>;

  constructor(
    private readonly map: CodeMap,
    callers: readonly string[],
    private readonly decorated: readonly object[],
  ) {
    this.files = new Set(callers.filter(map.awaits));
  }

  has(file: string): boolean {
    return this.files.has(file);
  }

  /** Whether it is one of them or imports one. */
  holdsUp(file: string): boolean {
    return this.files.size > 0 && (this.behind ??= this.findBehind()).has(file);
  }

  refuseIfBehind(file: string): void {
    if (!this.holdsUp(file)) return;
    const waiting = this.behind?.get(file);
    throw new Error(
      `${file} imports ${waiting}, which awaits the start, so each would wait for the other. Move what it imports from there to a file of its own`,
    );
  }

  /** Those of its exported classes that carry an annotation. */
  exportsOf(file: string): object {
    const known = this.exports.get(file) ?? this.gather(file);
    this.exports.set(file, known);
    return known;
  }

  private gather(file: string): object {
    const exports = {};
    for (const [{ exportPath }, value] of pairUp(this.map.annotatedIn(file), this.decorated)) {
      const [name, ...namespaces] = exportPath.toReversed();
      const holder = namespaces.reduceRight((outer, each) => (Object(outer)[each] ??= {}), exports);
      if (name !== undefined) Reflect.set(holder, name, value);
    }
    return exports;
  }

  /** Each file that leads to a waiting one, with that one. */
  private findBehind(): Map<string, string> {
    const importers = new Map<string, string[]>();
    for (const file of this.map.scanned)
      for (const imported of this.map.importsOf(file)) addTo(importers, imported, file);
    const behind = new Map([...this.files].map((file) => [file, file]));
    for (const [file, waiting] of behind)
      for (const importer of importers.get(file) ?? []) behind.set(importer, waiting);
    return behind;
  }
}

/** By name where the names have survived. Else by order, as far as the methods bear it out. */
function pairUp(
  classes: readonly AnnotatedClass[],
  decorated: readonly object[],
): [AnnotatedClass, object][] {
  const named = classes.flatMap((subject): [AnnotatedClass, object][] => {
    const value = decorated.findLast((each) => Object(each).name === subject.simpleName);
    return value ? [[subject, value]] : [];
  });
  if (named.length === classes.length) return named;
  const last = decorated.slice(-classes.length);
  const ordered = classes.flatMap((subject, index): [AnnotatedClass, object][] => {
    const value = last[index];
    return value && resembles(subject, value) ? [[subject, value]] : [];
  });
  return ordered.length === classes.length && named.length === 0 ? ordered : named;
}

function resembles({ methods }: AnnotatedClass, value: object): boolean {
  return methods.every((name) => Object.hasOwn(Object(value).prototype, name));
}
