import v8 from "node:v8";
import { expect, test } from "vitest";
import { pack, unpack } from "../../src/source/cache/packed.js";

const sent = <T>(data: T): T => unpack(v8.deserialize(v8.serialize(pack(data))));

test("every kind of plain value comes back as it was", () => {
  const table = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`key${i}`, [i]]));
  const data = {
    numbers: [0, -0, 0, 1.5, NaN, -Infinity, 2 ** 40, 10n],
    texts: ["", "0", "größe", "\ud800", "0"],
    absent: [undefined, null, { gone: undefined }, {}, []],
    map: new Map<unknown, unknown>([
      ["a", { b: true }],
      [{ key: 1 }, new Map()],
    ]),
    others: [/a/gi, new Set([1]), new Date(0), new Uint8Array([1, 2])],
    table,
    long: Array.from({ length: 5000 }, (_, line) => ({ line })),
  };
  expect(sent(data)).toStrictEqual(data);
  expect(sent("alone")).toBe("alone");
});

test("a key is only a name, whatever it spells", () => {
  const keys = ["__proto__", "constructor", `"}; throw 1; //`, "\u2028", "1", "a,b", ""];
  for (const key of keys) {
    const back = sent({ before: 1, [key]: { inner: key } });
    expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
    expect(Object.entries(back).sort()).toEqual(
      [
        ["before", 1],
        [key, { inner: key }],
      ].sort(),
    );
  }
});

test("what was one object is one object, and what was two is two", () => {
  const shared = { reason: "taken" };
  const back = sent({ all: [{ reason: "taken" }, shared], deciding: shared, a: [], b: [] });
  expect(back.deciding).toBe(back.all[1]);
  expect(back.deciding).not.toBe(back.all[0]);
  expect(back.a).not.toBe(back.b);
});
