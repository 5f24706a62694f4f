// Descriptions of objects. They have to name every field and every kind of the type that they
// describe, so a change to the facts does not compile until the format has an answer to it.
import { type Codec, Damage, object, readAt } from "./codec.js";

/** For each field, the key under which it is stored, and how. The keys belong to the format. */
export type Fields<T> = {
  readonly [Name in keyof Required<T>]:
    | readonly [key: string, codec: Codec<T[Name]>]
    | (undefined extends T[Name] ? "not stored" : never);
};

type Field = readonly [key: string, codec: Codec<unknown>];

/** Keys that it does not know are passed over. */
export function record<T>(fields: Fields<T>, fixed: Partial<T> = {}): Codec<T> {
  const stored = Object.entries(fields as Record<string, Field | "not stored">).flatMap(
    ([name, field]) => (field === "not stored" ? [] : { name, key: field[0], codec: field[1] }),
  );
  return {
    write: (value) =>
      Object.fromEntries(
        stored.map(({ name, key, codec }) => [key, codec.write(Object(value)[name])]),
      ),
    read(json, file) {
      const source = object.read(json, file);
      const value: Record<string, unknown> = { ...fixed };
      for (const { name, key, codec } of stored)
        value[name] = readAt(key, codec, source[key], file);
      return value as T;
    },
  };
}

type OfKind<T, Kind> = T extends { readonly kind: infer Own }
  ? Kind extends Own
    ? T
    : never
  : never;

export type Kinds<T extends { readonly kind: string }> = {
  readonly [Kind in T["kind"]]: readonly [
    tag: string,
    fields: Fields<Omit<OfKind<T, Kind>, "kind">>,
  ];
};

/** A union, whose members are told apart by the tag under `is`. */
export function variants<T extends { readonly kind: string }>(kinds: Kinds<T>): Codec<T> {
  const all = Object.entries<readonly [string, unknown]>(kinds).map(([kind, [tag, fields]]) => ({
    kind,
    tag,
    codec: record(fields as Fields<T>, { kind } as Partial<T>),
  }));
  const byKind = new Map(all.map((each) => [each.kind, each]));
  const byTag = new Map<unknown, Codec<T>>(all.map(({ tag, codec }) => [tag, codec]));
  return {
    write(value) {
      const variant = byKind.get(value.kind);
      return { is: variant?.tag, ...Object(variant?.codec.write(value)) };
    },
    read(json, file) {
      const codec = byTag.get(object.read(json, file).is);
      if (!codec) throw new Damage(`one of the kinds ${[...byTag.keys()].join(", ")}`);
      return codec.read(json, file);
    },
  };
}
