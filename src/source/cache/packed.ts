// Plain data with each string and each list of keys held once. V8's own format repeats them, so it
// takes several times as long to read, and what it gives holds a copy of every string for every use.

/** Itself plain data, for `v8.serialize`. */
export interface Packed<Data> {
  /** One for each value, depth first: a number, and below it the kind that says what it counts. */
  readonly words: Int32Array;
  /** Whatever is not taken apart. */
  readonly atoms: readonly unknown[];
  /** The keys of objects. */
  readonly shapes: readonly (readonly string[])[];
  /** Never there. */
  readonly data?: Data;
}

const [atom, array, object, map, again] = [0, 1, 2, 3, 4];
const kindBits = 3;
const kindMask = (1 << kindBits) - 1;
/** An object with more keys is a table of the user's, whose shape will not come again. */
const mostKeys = 64;

/** The shapes as a tree of their keys. */
interface Branch {
  readonly next: Map<string, Branch>;
  shape?: number;
}

/** The data has no cycle. What it shares stays shared. */
export function pack<Data>(data: Data): Packed<Data> {
  let words = new Int32Array(1024);
  let length = 0;
  const atoms: unknown[] = [];
  const shapes: string[][] = [];
  const known = new Map<unknown, number>();
  const trunk: Branch = { next: new Map() };
  let finished = 0;

  function put(kind: number, count: number): number {
    if (length === words.length) {
      const longer = new Int32Array(length * 2);
      longer.set(words);
      words = longer;
    }
    return (words[length++] = (count << kindBits) | kind);
  }

  function shapeOf(keys: string[]): number {
    let branch = trunk;
    for (const key of keys) {
      let next = branch.next.get(key);
      if (!next) branch.next.set(key, (next = { next: new Map() }));
      branch = next;
    }
    return (branch.shape ??= shapes.push(keys) - 1);
  }

  function write(value: unknown): void {
    // A Map takes the two zeros for one key.
    if (Object.is(value, -0)) return void put(atom, atoms.push(value) - 1);
    const word = known.get(value);
    if (word !== undefined) put(word & kindMask, word >> kindBits);
    else if (writeParts(value)) known.set(value, (finished++ << kindBits) | again);
    else known.set(value, put(atom, atoms.push(value) - 1));
  }

  function writeParts(value: unknown): boolean {
    if (typeof value !== "object" || value === null) return false;
    if (Array.isArray(value)) {
      put(array, value.length);
      for (const item of value) write(item);
    } else if (value instanceof Map) {
      put(map, value.size);
      for (const entry of value) entry.forEach(write);
    } else {
      const keys = Object.keys(value);
      if (value.constructor !== Object || keys.length > mostKeys) return false;
      put(object, shapeOf(keys));
      for (const part of Object.values(value)) write(part);
    }
    return true;
  }

  write(data);
  return { words: words.slice(0, length), atoms, shapes };
}

export function unpack<Data>({ words, atoms, shapes }: Packed<Data>): Data {
  const makers = shapes.map(makerOf);
  const finished: unknown[] = [];
  let place = 0;

  function read(): unknown {
    const word = words[place++] ?? 0;
    const kind = word & kindMask;
    const count = word >> kindBits;
    if (kind === atom) return atoms[count];
    if (kind === again) return finished[count];
    const value =
      kind === object ? makers[count]?.(read) : kind === array ? readArray(count) : readMap(count);
    finished.push(value);
    return value;
  }

  function readArray(length: number): unknown[] {
    const items = new Array<unknown>(length);
    for (let index = 0; index < length; index++) items[index] = read();
    return items;
  }

  function readMap(size: number): Map<unknown, unknown> {
    const entries = new Map();
    for (let index = 0; index < size; index++) entries.set(read(), read());
    return entries;
  }

  return read() as Data;
}

type Maker = (read: () => unknown) => object;

const makers = new Map<string, Maker>();

/** Only a literal gives an object that is as small and as quick as those that our code makes. */
function makerOf(keys: readonly string[]): Maker {
  const quoted = (key: string): string =>
    key === "__proto__" ? '["__proto__"]' : JSON.stringify(String(key));
  const code = `return { ${keys.map((key) => `${quoted(key)}: read()`).join()} };`;
  let maker = makers.get(code);
  if (!maker) makers.set(code, (maker = new Function("read", code) as Maker));
  return maker;
}
