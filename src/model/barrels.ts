import { isRelative } from "../source/specifiers.js";
import type { Derivations, Derived } from "./derivations.js";

/** What a file exports, without where each name leads. Few edits change it. */
interface Outline {
  readonly names: readonly string[];
  readonly starExports: readonly string[];
  readonly assignsExports?: boolean;
}

interface Barrel {
  /** By name, the nearest file that exports it. */
  readonly files: Map<string, string>;
  readonly packages: string[];
  /** A file with `export =` may have any name, so the search ends there. */
  assigning?: string;
}

/** Finds names behind `export *`. A barrel is gone through once, and not once for each name. */
export class Barrels {
  private readonly outlines = new Map<string, Derived<Outline>>();
  private readonly barrels = new Map<string, Derived<Barrel>>();

  constructor(
    private readonly derivations: Derivations,
    private readonly fileOf: (specifier: string, from: string) => string | undefined,
  ) {}

  /** The file, this one or one behind it, that answers for the name. */
  fileWith(name: string, start: string): string | undefined {
    const { exports, assignsExports } = this.derivations.facts(start);
    if (exports.has(name) || assignsExports) return start;
    if (name === "default") return undefined;
    const { files, assigning } = this.barrelAt(start);
    return files.get(name) ?? assigning;
  }

  packagesBehind(start: string): readonly string[] {
    return this.barrelAt(start).packages;
  }

  private barrelAt(start: string): Barrel {
    return this.derivations.recall(this.barrels, start, () => {
      const barrel: Barrel = { files: new Map(), packages: [] };
      const reached = new Set([start]);
      for (const file of reached) {
        const { names, starExports, assignsExports } = this.outlineOf(file);
        for (const name of names) if (!barrel.files.has(name)) barrel.files.set(name, file);
        if (assignsExports) return { ...barrel, assigning: file };
        for (const specifier of starExports) {
          const next = this.fileOf(specifier, file);
          if (next !== undefined) reached.add(next);
          else if (!isRelative(specifier)) barrel.packages.push(specifier);
        }
      }
      return barrel;
    });
  }

  private outlineOf(file: string): Outline {
    return this.derivations.partOf(
      file,
      this.outlines,
      ({ exports, starExports, assignsExports }) => ({
        names: [...exports.keys()],
        starExports,
        assignsExports,
      }),
    );
  }
}
