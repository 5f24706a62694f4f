import { expect, it } from "vitest";
import { jumble, seeded } from "../support/random.js";
import { environmentOf } from "./in-memory.js";

const environment = environmentOf({
  host: "example.org",
  url: "https://${host}:${port:443}",
  which: "host",
  empty: "",
  broken: "${nowhere}",
  a: "${b}",
  b: "${a}",
});

it.each([
  ["${url}/x", "https://example.org:443/x"],
  ["${host} ${host}", "example.org example.org"],
  ["${${which}}", "example.org"],
  ["${${none:host}:x}", "example.org"],
  ["${none:${other:a:b}}", "a:b"],
  ['${none:{"a":1}}', '{"a":1}'],
  ["${none:}", ""],
  ["${empty:x}", ""],
  ["${host:${nowhere}}", "example.org"],
  ["$5 {x} ${host", "$5 {x} ${host"],
])("resolves %s", (text, value) => {
  expect(environment.resolve(text)).toMatchObject({ ok: true, value });
});

it("lists each property that it used, once", () => {
  expect(environment.resolve("${url}${host}")).toMatchObject({
    used: [{ key: "url" }, { key: "host" }],
  });
});

it.each([
  ["${none}", "none", "none is not set"],
  ["${broken:x}", "nowhere", "nowhere is not set, and broken (-D) needs it"],
  ["${a}", "a", "a refers to itself: a (-D) → b (-D) → a"],
])("says why %s fails", (text, key, reason) => {
  expect(environment.resolve(text)).toEqual({ ok: false, key, reason });
  expect(() => environment.resolvePlaceholders(text)).toThrow(reason);
});

it("refuses what is too deep, too many or too long", () => {
  const reasonFor = (levels: number, copies: number, leaf: string) => {
    const links = Array.from({ length: levels }, (_, n) => [
      `k${n}`,
      `\${k${n + 1}}`.repeat(copies),
    ]);
    const properties = { ...Object.fromEntries(links), [`k${levels}`]: leaf };
    const result = environmentOf(properties).resolve("${k0}");
    return result.ok || result.reason;
  };
  expect(reasonFor(5000, 1, "")).toBe("k0 nests placeholders more than 100 deep");
  expect(reasonFor(50, 2, "")).toBe("k0 needs more than 10,000 placeholders");
  expect(reasonFor(10, 2, "x".repeat(100_000))).toBe(
    "k0 expands to more than 4,000,000 characters",
  );
});

it("gives a value or a reason for any text", () => {
  const pieces = ["${", "${", "}", "}", "{", "$", ":", "a", "b", "${a}", "${b:", "\\", "__proto__"];
  for (let seed = 0; seed < 2000; seed++) {
    const random = seeded(seed);
    const [a, b, text] = [6, 6, 14].map((most) => jumble(random, pieces, most));
    const result = environmentOf({ a: a!, b: b! }).resolve(text!);
    if (!result.ok) expect(result.reason, `seed ${seed}`).not.toBe("");
    else if (!text!.includes("${")) expect(result.value, `seed ${seed}`).toBe(text);
  }
});

it.each([
  ["\\${a} ${a}", "${a} 1"],
  ["${kept}", "Dear ${name}"],
  ["${none:\\${a}}", "${a}"],
  ["C:\\\\${a}\\b", "C:\\1\\b"],
  ["\\\\\\${a}", "\\${a}"],
])("takes a backslash before ${ as an escape: %s", (text, expected) => {
  const environment = environmentOf({ a: "1", kept: "Dear \\${name}" });
  expect(environment.resolvePlaceholders(text)).toBe(expected);
});
