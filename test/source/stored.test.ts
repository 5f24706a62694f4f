import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { typeScriptBelow } from "../../src/source/files.js";
import { parseIndex } from "../../src/source/stored/index-text.js";
import { storedFacts } from "../../src/source/stored/stored-facts.js";
import { readFacts } from "../../src/source/syntax/read-facts.js";
import { repository } from "../support/command.js";

/** Without the fields whose absence means the same. */
const plain = (facts: object) =>
  JSON.stringify(facts, (key, value) => {
    if (value instanceof Map) return [...value];
    if (typeof value === "number" || (key === "value" && value !== Object(value)))
      return `${typeof value} ${value}`;
    if (value === false || value?.length === 0) return undefined;
    const isRecord = value?.constructor === Object;
    return isRecord
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value;
  });

const rareForms = `
  import whole = require("whole");
  import Short = whole.inner.Name;
  export type { T } from "./t";
  export enum E { A = 1e999, B = -1, __proto__ = "p" }
  const __proto__ = [null, undefined, false, "", /a/gi, \`x\${E.A}\`, { ...whole, [E.B]: whole["k"] }];
  export { __proto__ };
  export const Loud = (Base) => class Inner extends Quiet(Base) {};
  export namespace N { export class C<T extends object = {}> extends Loud(Short) { constructor() {} get g() {} } }
  let t: import("./t").T & ("a" | 1);
  await 0;`;

test("facts come back from their stored form as they were", () => {
  const files = typeScriptBelow(path.join(repository, "fixtures"));
  const texts = [
    rareForms,
    "export = class {}",
    ...files.map((file) => fs.readFileSync(file, "utf8")),
  ];
  expect(texts.length).toBeGreaterThan(20);
  for (const text of texts) {
    const facts = readFacts("src/a.ts", text);
    const stored = JSON.parse(JSON.stringify(storedFacts.write(facts)));
    const forWarnings = { assignedFields: undefined, earlyReads: undefined };
    const kept = {
      ...facts,
      declarations: facts.declarations.map((each) => ({ ...each, ...forWarnings })),
      constructions: undefined,
      fault: undefined,
      startSteps: undefined,
    };
    expect(plain(storedFacts.read(stored, "src/a.ts"))).toBe(plain(kept));
  }
});

test("a file loads what it takes values from, and awaits only outside functions", () => {
  const { loads, awaits } = readFacts(
    "a.ts",
    `import { Type } from "type"; import { Contract } from "contract"; import { key } from "key";
     import { Base } from "base"; import * as all from "all"; import { short } from "short"; import "effect";
     export * from "star"; export type { A } from "a"; export { type B } from "b"; export { C } from "c";
     class X extends Base<Type> implements Contract { key: typeof Type = all.key; async m() { await { short, key: 1 }; } }`,
  );
  expect(loads?.toSorted()).toEqual(["all", "base", "c", "effect", "short", "star"]);
  expect(awaits).toBe(false);
  for (const text of ["if (a) await b;", "for await (const a of b);", "await using a = b;"])
    expect(readFacts("a.ts", `export {}; ${text}`).awaits, text).toBe(true);
});

test.each([
  ["[]", "it is not an object"],
  [`{ "version": "1" }`, "version is not the number of a format"],
  [`{ "version": 1, "kind": "library", "folder": "/etc" }`, "folder is not a relative path"],
  [
    `{ "version": 1, "kind": "library", "folder": "", "digest": "", "modules": [] }`,
    "modules is not an array with something in it",
  ],
])("%s is damaged", (text, how) => {
  expect(parseIndex(text)).toEqual({ complaint: `is damaged: ${how}`, isNewer: false });
});
