export interface Random {
  /** From 0 up to, but without, `n`. */
  int(n: number): number;
  pick<T>(items: readonly T[]): T;
  /** True with the probability `p`. */
  chance(p: number): boolean;
}

/** The same seed gives the same sequence, so a failure can be repeated. */
export function seeded(seed: number): Random {
  let counter = seed >>> 0;
  // A counter, scrambled so that neighbouring seeds give unrelated sequences.
  const fraction = () => {
    counter = (counter + 0x9e3779b9) >>> 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  const int = (n: number) => Math.floor(fraction() * n);
  return { int, pick: (items) => items[int(items.length)]!, chance: (p) => fraction() < p };
}

/** Up to `most` of the pieces in a row, as input for a fuzz test. */
export function jumble(random: Random, pieces: readonly string[], most: number): string {
  return Array.from({ length: random.int(most + 1) }, () => random.pick(pieces)).join("");
}
