import { expect, test } from "vitest";
import { LookUp } from "../../src/explain/look-up.js";

test("the hundredth answer, from the table, is the same as the first, from a search", () => {
  const words = new LookUp(
    ["ab", "bb", "c"],
    (word) => [...word],
    (found, key) => `${key}: ${found}`,
  );
  for (let round = 0; round < 100; round++) {
    expect(words.get("b")).toBe("b: ab,bb");
    expect([words.has("c"), words.has("d")]).toEqual([true, false]);
  }
  expect([...words.keys()]).toEqual(["a", "b", "c"]);
});
