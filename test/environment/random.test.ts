import { expect, it } from "vitest";
import { ProjectEnvironment } from "../../src/environment/environment.js";
import { environmentOf } from "./in-memory.js";

function draws(key: string) {
  const environment = environmentOf({});
  return Array.from({ length: 300 }, () => environment.getProperty(key)!);
}

it.each([
  ["random.uuid", /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  ["random.value", /^[\da-f]{32}$/],
  ["random.long", /^-?\d{1,19}$/],
])("gives a new %s each time", (key, form) => {
  expect(new Set(draws(key).filter((each) => form.test(each))).size).toBe(300);
});

it("gives 32 bits with a sign for random.int", () => {
  const numbers = draws("random.int").map(Number);
  expect(numbers.filter((each) => (each | 0) !== each)).toEqual([]);
  expect(new Set(numbers.map(Math.sign))).toEqual(new Set([-1, 1]));
});

it.each([
  ["random.int(3)", ["0", "1", "2"]],
  ["random.int[5,7]", ["5", "6"]],
  ["random.long(-2, 0)", ["-1", "-2"]],
])("leaves out the upper bound of %s", (key, values) => {
  expect([...new Set(draws(key))].sort()).toEqual(values);
});

it.each([
  ["random.int(0)", /random.int\(0\) in a \(-D\) has no number from 0 up to 0/],
  ["random.int[5,1]", /has no number/],
  ["random.int(x)", /needs one or two whole numbers/],
  ["random.int(3000000000)", /has a bound outside/],
  ["random.uid", /is not set.*The random values are random.uuid/],
])("refuses %s", (key, reason) => {
  expect(() => environmentOf({ a: `\${${key}}` }).getProperty("a")).toThrow(reason);
});

it("gives a property one value in all processes of a run, and another in the next run", () => {
  const properties = { a: "${random.uuid} ${random.uuid}", b: "${random.uuid}", c: "${b}" };
  const environment = environmentOf(properties);
  const copy = new ProjectEnvironment(structuredClone(environment.toData()), {});
  const [first, second, b, c] = environment.resolvePlaceholders("${a} ${b} ${c}").split(" ");
  expect(new Set([first, second, b]).size).toBe(3);
  expect([c, copy.getProperty("b")]).toEqual([b, b]);
  expect(copy.getProperty("random.uuid")).not.toBe(environment.getProperty("random.uuid"));
  expect(environmentOf(properties).getProperty("b")).not.toBe(b);
});

it("lets a property of that name win", () => {
  expect(environmentOf({ "random.int": "4" }).resolvePlaceholders("${random.int}")).toBe("4");
});
