// Remembers which files each result was worked out from, so that a save undoes only what it bears on.
import { isDeepStrictEqual } from "node:util";
import type { FileFacts } from "../source/facts.js";
import { none } from "../source/none.js";

/** A result, with what was read to get it. */
export interface Derived<T = unknown> {
  readonly value: T;
  /** The results that it was made of or, for something read from a file, whether that still holds. */
  readonly basis: readonly Derived[] | (() => boolean);
  /** How many results lie between it and a file, at most. */
  readonly height: number;
  /** The last round in which it was found to hold. */
  heldIn: number;
}

export interface Table<Key, T> {
  get(key: Key): Derived<T> | undefined;
  set(key: Key, derived: Derived<T>): unknown;
}

const outdated = -1;
/** A longer chain might pass the limit on depth, unless its lower end were known already. */
const safeHeight = 50;

/** Work that is done through it may read files only through it, and nothing else that can change. */
export class Derivations {
  /** After a cycle, and at or near a limit, results depend on the order in which they were asked for. */
  dependsOnOrder = false;
  private round = 0;
  private reading?: Set<Derived>;
  private readonly files = new Map<string, Derived<FileFacts>>();

  /** Unless they are `kept` for later rounds, results do not note what they read. */
  constructor(
    private readonly factsOf: (file: string) => FileFacts,
    private readonly isKept = false,
  ) {}

  /** Files may have changed. Each result is checked when it is next asked for. */
  beginRound(): void {
    this.round++;
  }

  facts(file: string): FileFacts {
    return this.isKept
      ? this.partOf(file, this.files, (facts) => facts, Object.is)
      : this.factsOf(file);
  }

  /** Reads a part of a file's facts, so that an edit to the rest outdates nothing. */
  partOf<T>(
    file: string,
    table: Table<string, T>,
    select: (facts: FileFacts) => T,
    isSame: (a: T, b: T) => boolean = isDeepStrictEqual,
  ): T {
    const known = table.get(file);
    if (known && this.holds(known)) return this.use(known);
    const facts = this.factsOf(file);
    const value = select(facts);
    const basis = (): boolean => {
      const now = this.factsOf(file);
      return now === facts || isSame(select(now), value);
    };
    const derived = { value, basis, height: 0, heldIn: this.round };
    table.set(file, derived);
    return this.use(derived);
  }

  /** What the table has for the key, if that still holds, and else what `work` gives. */
  recall<Key, T>(table: Table<Key, T>, key: Key, work: () => T): T {
    const known = table.get(key);
    if (known && this.holds(known)) return this.use(known);
    const derived = this.derive(work);
    table.set(key, derived);
    return this.use(derived);
  }

  derive<T>(work: () => T): Derived<T> {
    if (!this.isKept) return { value: work(), basis: none, height: 0, heldIn: this.round };
    const [outer, read] = [this.reading, new Set<Derived>()];
    this.reading = read;
    try {
      const value = work();
      const basis = [...read];
      const height = basis.reduce((most, each) => Math.max(most, each.height + 1), 0);
      if (height > safeHeight) this.dependsOnOrder = true;
      return { value, basis, height, heldIn: this.round };
    } finally {
      this.reading = outer;
    }
  }

  holds(derived: Derived): boolean {
    const { basis, heldIn } = derived;
    if (heldIn === this.round || heldIn === outdated) return heldIn !== outdated;
    const holds = typeof basis === "function" ? basis() : basis.every((each) => this.holds(each));
    derived.heldIn = holds ? this.round : outdated;
    return holds;
  }

  /** Gives the value, and makes it a basis of the work under way. */
  use<T>(derived: Derived<T>): T {
    this.reading?.add(derived);
    return derived.value;
  }
}
