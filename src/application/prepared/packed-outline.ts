import type { AnnotatedClass, Outline } from "../sites/outline.js";

/** A file is its place in `paths`. */
export interface PackedOutline extends Omit<Outline, "map"> {
  readonly scanned: number;
  readonly imports: readonly (readonly number[])[];
  readonly withoutValues: readonly number[];
  readonly awaiting: readonly (readonly [file: string, classes: readonly AnnotatedClass[]])[];
}

export function packOutline({ map, ...rest }: Outline): PackedOutline {
  const { paths } = rest;
  const places = new Map(paths.map((file, place) => [file, place]));
  const placeOf = (file: string): number | [] => places.get(file) ?? [];
  return {
    ...rest,
    scanned: map.scanned.length,
    imports: paths.map((file) => map.importsOf(file).flatMap(placeOf)),
    withoutValues: paths.filter((file) => !map.declaresValues(file)).flatMap(placeOf),
    awaiting: paths.filter(map.awaits).map((file) => [file, map.annotatedIn(file)]),
  };
}

export function unpackOutline(packed: PackedOutline): Outline {
  const { paths } = packed;
  const pathAt = (place: number): string => paths[place] ?? "";
  const imports = new Map<string, string[]>();
  packed.imports.forEach((places, place) => imports.set(pathAt(place), places.map(pathAt)));
  const withoutValues = new Set(packed.withoutValues.map(pathAt));
  const awaiting = new Map(packed.awaiting);
  return {
    ...packed,
    map: {
      scanned: paths.slice(0, packed.scanned),
      importsOf: (file) => imports.get(file) ?? [],
      awaits: (file) => awaiting.has(file),
      declaresValues: (file) => imports.has(file) && !withoutValues.has(file),
      annotatedIn: (file) => awaiting.get(file) ?? [],
    },
  };
}
