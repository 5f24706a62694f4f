import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { isPlainJson } from "../../src/source/syntax/plain-json.js";

test("comments and last commas are plain, and their like in a string is left alone", () => {
  expect(isPlainJson(`// a\n{ "@/*": ["src/*", "a\\",]", /* b */ ], "c": "//", }`)).toBe(true);
});

test("nothing is taken for plain that TypeScript's parser refuses", () => {
  const pieces = ["{", "}", "[", "]", ",", '"a":', "1", "/**/", "//\n", '"', "/*"];
  const longer = (texts: string[]) => texts.flatMap((text) => pieces.map((piece) => text + piece));
  const plain = longer(longer(longer(longer(["{", "[", "[1"])))).filter(isPlainJson);
  const refused = plain.filter(
    (text) => Reflect.get(ts.parseJsonText("a.json", text), "parseDiagnostics").length > 0,
  );
  expect(plain.length).toBeGreaterThan(100);
  expect(refused).toEqual([]);
});
