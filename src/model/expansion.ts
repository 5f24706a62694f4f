// A few lines of constants or types that each name the last one twice stand for something vast.
import { limits, showLimit } from "../source/limits.js";

interface Extent {
  readonly parts: number;
  readonly depth: number;
}

export const tooDeep = `nests more than ${showLimit("sourceDepth")} deep`;
export const tooLarge = `has more than ${showLimit("expandedParts")} parts when it is written out`;

/** Measures values whose parts are shared, in time that does not grow with the sharing. */
export class Expansion<T extends object> {
  private readonly extents = new WeakMap<object, Extent>();

  /** `partsOf` gives the same collection for each copy of a value, or the size of a plain one. */
  constructor(
    private readonly partsOf: (value: T) => readonly T[] | ReadonlyMap<string, T> | number,
  ) {}

  /** The limit that the value is past, in words that follow its name. */
  excessOf(value: T): string | undefined {
    const { parts, depth } = this.extentOf(value);
    if (depth > limits.sourceDepth) return tooDeep;
    return parts > limits.expandedParts ? tooLarge : undefined;
  }

  private extentOf(value: T): Extent {
    const inner = this.partsOf(value);
    if (typeof inner === "number") return { parts: inner, depth: 0 };
    const known = this.extents.get(inner);
    if (known) return known;
    const extent = { parts: 1, depth: 1 };
    for (const each of inner.values()) {
      const { parts, depth } = this.extentOf(each);
      extent.parts += parts;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.extents.set(inner, extent);
    return extent;
  }
}
