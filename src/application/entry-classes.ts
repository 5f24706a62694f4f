// Finds the project's class that a constructor is. Its name may be a minifier's, so identity decides.
import type { Class } from "../annotations/index.js";
import { declarationOf, type DeclaredSymbol, Linker } from "../model/linker.js";
import { Model } from "../model/model.js";
import { isExport } from "../model/project-code.js";
import { applicationsIn } from "../plan/find-entries.js";
import type { Site } from "./sites/site.js";

/** Gives the classes' ids. */
export async function identifyEntries(
  site: Omit<Site, "lines">,
  given: readonly Class[],
): Promise<string[]> {
  const { project, code, callers } = site;
  const linker = new Linker(project);
  const classesIn = (files: readonly string[]): DeclaredSymbol[] =>
    files
      .flatMap((file) => [...linker.symbolsOf(file).values()])
      .filter((symbol) => declarationOf(symbol, "class"));
  const files = [...new Set([...callers, ...project.layout.files])];

  function amongLoaded(entry: Class): string | undefined {
    return classesIn(files.filter((file) => code.loaded(file) !== undefined)).find((symbol) => {
      const ref = linker.exportOf(symbol);
      return ref && isExport(code, ref, entry);
    })?.id;
  }

  /** The files to load, should the callers' imports not lead to the class. The likeliest go first. */
  function* suspects(entry: Class): Generator<string> {
    const all = classesIn(files);
    yield* all.filter((each) => isNamed(each, entry)).map(({ file }) => file);
    yield* classesIn(callers).map(({ file }) => file);
    yield* applicationsIn(new Model(project)).map(({ at }) => at.file);
  }

  async function identify(entry: Class): Promise<string> {
    for (const caller of callers) {
      await site.meet?.(caller);
      const id = amongLoaded(entry);
      if (id !== undefined) return id;
    }
    // Planning says of a class that is not exported why it cannot be used.
    const hidden = classesIn(files).find((each) => isNamed(each, entry) && !linker.exportOf(each));
    if (hidden && callers.includes(hidden.file)) return hidden.id;
    for (const file of suspects(entry)) {
      await code.load(file);
      const id = amongLoaded(entry);
      if (id !== undefined) return id;
    }
    throw new Error(`${entry.name || "the class"} cannot be the entry: ${site.lacksEntry}`);
  }

  if (given.length === 0 && callers[0] !== undefined) await site.meet?.(callers[0]);
  const ids: string[] = [];
  for (const entry of given) ids.push(await identify(entry));
  return ids;
}

function isNamed({ dottedName }: DeclaredSymbol, { name }: Class): boolean {
  return dottedName.replace(/@.*/, "").split(".").at(-1) === name;
}
