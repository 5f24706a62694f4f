// The pieces from which the stored format is described. One description writes, reads and validates.

/** Converts between one of our types and its JSON. */
export interface Codec<T> {
  /** Gives nothing for a value that is left out. */
  readonly write: (value: T) => unknown;
  /** `file` is the one that positions lie in. Throws `Damage`. */
  readonly read: (json: unknown, file: string) => T;
}

/** Something in the JSON is not what the format has there. */
export class Damage extends Error {
  /** The keys that lead to it. */
  readonly path: (string | number)[] = [];

  constructor(wanted: string) {
    super(`is not ${wanted}`);
  }
}

export function readAt<T>(key: string | number, codec: Codec<T>, json: unknown, file: string): T {
  try {
    return codec.read(json, file);
  } catch (error) {
    if (error instanceof Damage) error.path.unshift(key);
    throw error;
  }
}

export function checked<T>(wanted: string, is: (json: unknown) => json is T): Codec<T> {
  return {
    write: (value) => value,
    read(json) {
      if (is(json)) return json;
      throw new Damage(wanted);
    },
  };
}

export const text = checked("a string", (json) => typeof json === "string");
export const count = checked("a whole number", (json): json is number => Number.isInteger(json));
const truth = checked("true or false", (json) => typeof json === "boolean");
const array = checked("an array", (json) => Array.isArray(json));
export const object = checked(
  "an object",
  (json): json is Readonly<Record<string, unknown>> =>
    typeof json === "object" && json !== null && !Array.isArray(json),
);

export function oneOf<const T extends string>(...values: T[]): Codec<T> {
  const wanted = `one of ${values.join(", ")}`;
  return checked(wanted, (json): json is T => values.some((each) => each === json));
}

export function optional<T>(codec: Codec<T>): Codec<T | undefined> {
  return {
    write: (value) => (value === undefined ? undefined : codec.write(value)),
    read: (json, file) => (json === undefined ? undefined : codec.read(json, file)),
  };
}

/** Left out when false. */
export const flag: Codec<boolean> = {
  write: (value) => value || undefined,
  read: (json, file) => json !== undefined && truth.read(json, file),
};

/** An array that is written even when it is empty. */
export function items<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    write: (values) => values.map(item.write),
    read: (json, file) => array.read(json, file).map((each, at) => readAt(at, item, each, file)),
  };
}

export function some<T>(item: Codec<T>): Codec<readonly [T, ...T[]]> {
  const { write, read } = items(item);
  return {
    write,
    read(json, file) {
      const [first, ...others] = read(json, file);
      if (first === undefined) throw new Damage("an array with something in it");
      return [first, ...others];
    },
  };
}

/** An array that is left out when it is empty. */
export function list<T>(item: Codec<T>): Codec<readonly T[]> {
  const { write, read } = items(item);
  return {
    write: (values) => (values.length > 0 ? write(values) : undefined),
    read: (json, file) => (json === undefined ? [] : read(json, file)),
  };
}

/** An object with any keys, left out when it is empty. */
export function table<T>(value: Codec<T>): Codec<ReadonlyMap<string, T>> {
  return {
    write: (map) =>
      map.size > 0
        ? Object.fromEntries([...map].map(([key, each]) => [key, value.write(each)]))
        : undefined,
    read(json, file) {
      const entries = Object.entries(object.read(json ?? {}, file));
      return new Map(entries.map(([key, each]) => [key, readAt(key, value, each, file)]));
    },
  };
}

/** For a description that refers to itself. */
export function later<T>(get: () => Codec<T>): Codec<T> {
  return { write: (value) => get().write(value), read: (json, file) => get().read(json, file) };
}

/** For a fact whose absence means the same as `usual`. */
export function optionalOf<T>({ write, read }: Codec<T>, usual: T): Codec<T | undefined> {
  return { write: (value) => write(value ?? usual), read };
}
