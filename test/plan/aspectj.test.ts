import { expect, it } from "vitest";
import type { PatternSubject } from "../../src/plan/filters/aspectj.js";
import { matchesTypePattern, parseTypePattern } from "../../src/plan/filters/aspectj.js";
import { jumble, seeded } from "../support/random.js";

function type(name: string, annotations: string[] = [], supertypes: PatternSubject[] = []) {
  return { name, annotations, supertypes };
}

const animal = type("zoo.Animal", ["meta.Marker"]);
const cat = type("zoo.Cat", ["beanscope.Service"], [animal]);
const lion = type("zoo.big-cats.Lion", [], [cat, animal]);
const types = [animal, cat, lion, type("Main")];

function matches(text: string, subject: PatternSubject) {
  const parsed = parseTypePattern(text);
  if (!parsed.ok) throw new Error(parsed.reason);
  return matchesTypePattern(parsed.pattern, subject);
}

it.each([
  ["*", "Animal Cat Lion Main"],
  ["zoo.*", "Animal Cat"],
  ["zoo..*", "Animal Cat Lion"],
  ["zoo.*.*", "Lion"],
  ["*..*a*", "Animal Cat"],
  ["*a*", "Main"],
  ["zoo..big-cats..L*n", "Lion"],
  ["zoo.Cat+", "Cat Lion"],
  ["zoo.Animal+ && !zoo.*", "Lion"],
  ["zoo.* && !(zoo.L* || zoo.C*)", "Animal"],
  ["Main || zoo.* && *..Cat", "Cat Main"],
  ["zoo..* and not zoo.* OR Main", "Lion Main"],
  ["@meta.Marker *", "Animal"],
  ["@Marker *", "Animal"],
  ["!@Service zoo.*", "Animal"],
  ["!(@Service zoo.*)", "Animal Lion Main"],
  ["@Service @Marker *", ""],
  ["@(Service || meta..*) *", "Animal Cat"],
  ["@Service zoo.Animal+", "Cat"],
  ["(@Service *)+", "Cat Lion"],
  ["@org.springframework.stereotype.Service *", "Cat"],
  ["@org.springframework.stereotype.Marker *", ""],
  ["@other.Service *", ""],
])("%s takes: %s", (text, expected) => {
  const taken = types.filter((subject) => matches(text, subject));
  expect(taken.map(({ name }) => name.split(".").at(-1)).join(" ")).toBe(expected);
});

it.each([
  ["", 0, "expected a type, but the pattern ends"],
  ["zoo.* & a", 6, 'expected &&, || or the end, but found "&"'],
  ["(zoo.*", 6, 'expected ")", but the pattern ends'],
  ["@Service", 8, "expected a type after the annotation, such as *, but the pattern ends"],
  ["zoo..", 3, 'a "." or ".." needs a name or * on each side, as in zoo..*'],
  ["@A(x=1) *", 2, "a pattern cannot test an annotation's values"],
])("refuses %j", (text, offset, reason) => {
  expect(parseTypePattern(text)).toEqual({ ok: false, offset, reason });
});

it("bounds nesting", () => {
  expect(parseTypePattern("(!@(".repeat(10_000))).toMatchObject({
    reason: "the pattern nests more than 100 deep",
  });
});

it("does not take exponential time", () => {
  expect(matches(`${"*a".repeat(50)}b`, type("a".repeat(200)))).toBe(false);
  expect(matches(`${"a..".repeat(50)}b`, type(`${"a.".repeat(200)}a`))).toBe(false);
  const chain: PatternSubject[] = [];
  for (let n = 0; n < 40; n++) chain.unshift(type(`T${n}`, [], [...chain]));
  expect(matches(`${"(".repeat(50)}X${")+".repeat(50)}`, chain[0]!)).toBe(false);
});

it("gives a pattern or a positioned reason for any text", () => {
  const pieces = [..."*.+@!()& é<", "..", "&&", "||", "zoo", "Cat", " and ", " not ", " *"];
  for (let seed = 0; seed < 5000; seed++) {
    const text = jumble(seeded(seed), pieces, 8);
    const parsed = parseTypePattern(text);
    if (!parsed.ok) expect(parsed.offset, text).toBeLessThanOrEqual(text.length);
    else expect(matches(`!(${text})`, cat), text).toBe(!matches(text, cat));
  }
});
