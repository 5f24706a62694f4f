import { describe, expect, it } from "vitest";
import { readPropertyFile } from "../../src/environment/property-file.js";
import { jumble, seeded } from "../support/random.js";

function read(file: string, content: string | Buffer) {
  return readPropertyFile(file, Buffer.from(content), (profile) => profile === "dev");
}

/** Each property as `line key=value`. */
function listed(file: string, content: string) {
  const { properties, faults } = read(file, content);
  expect(faults).toEqual([]);
  return properties.map(({ key, value, at }) => `${at?.line} ${key}=${value}`);
}

describe(".properties", () => {
  it.each([
    ["a=1\r\nb : 2\r  c 3\nd", ["1 a=1", "2 b=2", "3 c=3", "4 d="]],
    ["# x\\\n! y\na = =1 # z  ", ["3 a==1 # z"]],
    ["a=x,\\\r\n   #y\nb=\\\\\nc=end\\", ["1 a=x,#y", "3 b=\\", "4 c=end"]],
    ["a\\ b\\:c=\\u00e9\\t\\q\\ ", ["1 a b:c=é\tq "]],
    ["a=1\na=2", ["2 a=2"]],
    ["a[]=x, y ,z\\,z", ["1 a[0]=x", "1 a[1]=y", "1 a[2]=z,z"]],
    ["a[] = x,,\\\n  ${b:1,2},\nb[]=", ["1 a[0]=x", "1 a[1]=", "1 a[2]=${b:1,2}", "3 b="]],
    ["a=\\${x} \\\\${y} \\$z", ["1 a=\\${x} \\${y} $z"]],
    ["a=1\n#---\nspring.profiles=prod\na=2", ["1 a=1"]],
  ])("reads %j", (text, expected) => {
    expect(listed("a.properties", text)).toEqual(expected);
  });

  it("points at a bad escape and keeps the rest", () => {
    expect(read("a.properties", "a=1\nhome=C:\\users")).toMatchObject({
      properties: [{ key: "a", origin: "a.properties:1" }],
      faults: [{ code: "syntax-error", at: { line: 2 } }],
    });
  });
});

describe("YAML", () => {
  it("flattens, and keeps scalars as they are written", () => {
    const text = "a:\r\n  v: 1.10\n  n: 007\n  on: yes\nl:\n- x\n- k: ~\ne: []\nt: |\n  one\n";
    expect(listed("a.yml", text)).toEqual([
      "2 a.v=1.10",
      "3 a.n=007",
      "4 a.on=yes",
      "6 l[0]=x",
      "7 l[1].k=",
      "8 e=",
      "9 t=one\n",
    ]);
  });

  // The right side is what Spring Boot 2.7.18 gives.
  it.each(
    Object.entries({
      "0640": "416",
      "007": "7",
      "-012": "-10",
      "0_7": "7",
      "089": "089",
      "0o17": "0o17",
      "0x1F": "31",
      "-0x1F": "-31",
      "0X1F": "0X1F",
      "0b101": "5",
      "10_000": "10000",
      _1: "_1",
      "+12": "12",
      "-0": "0",
      "1:30": "90",
      "190:20:30": "685230",
      "8080:80": "8080:80",
      "0:30": "0:30",
      "12:30:45.5": "45045.5",
      "1_000.5": "1000.5",
      "-.Inf": "-Infinity",
      yes: "true",
      ON: "true",
      No: "false",
      off: "false",
      y: "y",
      "2001-01-01": "2001-01-01",
      '"0640"': "0640",
      "!!str 0640": "0640",
      '!!int "0640"': "416",
      "!!bool yes": "true",
      "!!null x": "",
    }),
  )("takes %s to mean %j", (written, meant) => {
    const { properties, faults } = read("a.yml", `a: ${written}`);
    expect(faults).toEqual([]);
    expect(properties.map(({ value, meaning }) => meaning ?? value)).toEqual([meant]);
  });

  it.each([
    ["a:\n  l: [\n  x,\n  y\n  ]\n  z: 1", ["3 a.l[0]=x", "4 a.l[1]=y", "6 a.z=1"]],
    ["a:\n  m: {\nk: 1,\n j: [2, # [\n3]\n}", ["3 a.m.k=1", "4 a.m.j[0]=2", "5 a.m.j[1]=3"]],
    ["a:\n  - k: [\n  1]\n  - [\n  2]", ["3 a[0].k[0]=1", "5 a[1][0]=2"]],
    ["a:\n  q: \"one\ntwo\"\n  s: 'x\n y'", ["2 a.q=one two", "4 a.s=x y"]],
    ["t: |\n  [\n  \"\np: it's [\nl: [\nx]", ['1 t=[\n"\n', "4 p=it's [", "6 l[0]=x"]],
    ['a: "v"#note\nb: [x,#c\n y]', ["1 a=v", "2 b[0]=x", "3 b[1]=y"]],
  ])("reads %j, as Boot does", (text, expected) => {
    expect(listed("a.yml", text)).toEqual(expected);
  });

  it("gives the columns as they are in the file", () => {
    const { properties } = read("a.yml", "a:\n  l: [\n  x, y]");
    expect(properties.map(({ at }) => at?.column)).toEqual([3, 6]);
  });

  it("follows anchors and merge keys", () => {
    const text = "a: &a {x: 1, y: 1}\nb: &b {x: 2}\nc:\n  y: 3\n  <<: [*b, *a]\nd: *b";
    expect(listed("a.yaml", text).slice(3)).toEqual(["4 c.y=3", "2 c.x=2", "2 d.x=2"]);
  });

  it("lets a later document that applies replace a whole list", () => {
    const text =
      "l: [a, b]\n---\nspring.profiles: dev\nl: [c]\n---\nspring.profiles: qa\nl: [d]\n---";
    expect(listed("a.yml", text)).toEqual(["4 l[0]=c", "3 spring.profiles=dev"]);
  });
});

it("reads JSON", () => {
  const text = '{\n\t"a": {"v":1.10, "s": "\\u00e9\\/"},\n\t"l": [true, null]\n}';
  expect(listed("a.json", text)).toEqual(["2 a.v=1.10", "2 a.s=é/", "3 l[0]=true", "3 l[1]="]);
});

it.each(["a.properties", "a.yml", "a.json"])("accepts an empty %s", (file) => {
  expect(listed(file, "\n")).toEqual([]);
});

it.each([
  ["a.yml", "a:\n\tb: 1", /Tabs/],
  ["a.yml", "a: 1\na: 2", /"a" is given twice/],
  ["a.yml", "a: 1\nb: *.txt", /No anchor/],
  ["a.yml", 'a: 1\nb: "x\nc: "y"', /quote/],
  ["a.yml", "a: 1\nb: !dev", /as a tag/],
  ["a.yml", "a:\n  port:\u00a080", /no-break space/],
  ["a.yml", "\nport=80", /Expected keys with values/],
  ["a.yml", Buffer.from("\na: caf\xe9", "latin1"), /not valid UTF-8/],
  ["a.json", '{\n"a": 1,}', /not valid JSON/],
  ["a.json", '{\n"a": [1,]\n}', /not valid JSON/],
  ["a.json", '{\n"password": hunter2\n}', /^The file is not valid JSON: Unexpected token 'h'$/],
])("points at the fault in %s: %j", (file, content, message) => {
  expect(read(file, content).faults).toMatchObject([
    { code: "syntax-error", message: expect.stringMatching(message), at: { file, line: 2 } },
  ]);
});

const doubling = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);

it.each([
  ["aliases that multiply", ["k0: &k0 x", ...doubling].join("\n")],
  ["an alias of itself", "a: &a {b: *a}"],
  ["a merge of itself", "a: &a {<<: *a}"],
  ["deep nesting", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`],
  ["more tokens than fit in memory", "[".repeat(1_000_000)],
  ["an oversized file", "#".repeat(2 ** 20 + 1)],
])("refuses %s", (_, text) => {
  expect(read("a.yml", text).faults).toMatchObject([{ code: "limit-exceeded" }]);
});

it.each(["a.properties", "a.yml", "a.json"])(
  "gives values or positioned faults for any %s",
  (file) => {
    const pieces = [
      ...'ab=:\\#! \t\n\r[]{}",é',
      "\\u",
      "00e9",
      "#---",
      "---",
      ": ",
      "- ",
      "&a ",
      "*a",
      "<<",
    ];
    for (let seed = 0; seed < 2000; seed++) {
      const text = jumble(seeded(seed), pieces, 16);
      const { properties, faults } = read(file, text);
      for (const { at } of [...properties, ...faults]) {
        expect(at?.line, `seed ${seed}`).toBeLessThanOrEqual(text.split(/\r\n|\r|\n/).length);
      }
    }
  },
);
