// report-1/report.json is what the first release printed. It is never written again.
import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { readPlan } from "../../src/plan.js";
import { jsonSchema } from "../api/json-schema.js";

const dir = path.join(import.meta.dirname, "report-1");
const stored = JSON.parse(fs.readFileSync(path.join(dir, "report.json"), "utf8"));

test("a report of version 1 is one by today's types", () => {
  const ajv = new Ajv().addSchema(jsonSchema({ isClosed: true }), "json");
  ajv.validate("json#/$defs/Report", stored);
  expect(ajv.errors).toBeNull();
});

/** The wording may get better, and a list of explanations longer or shorter. */
function promised(value: unknown, key = ""): unknown {
  if (/^(reason|message|advice|title|diff|subject|condition)$/.test(key)) return expect.any(String);
  if (Array.isArray(value)) {
    const isExplanation = /^(decisions|evidence|notes|fixes)$/.test(key);
    const kept = (isExplanation ? value.slice(0, 1) : value).map((each) => promised(each));
    return expect.arrayContaining(kept);
  }
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).map(([name, each]) => [name, promised(each, name)]);
  return expect.objectContaining(Object.fromEntries(fields));
}

test("today's report of that project has each of its fields, with the same value", async () => {
  expect(await readPlan({ dir })).toEqual(promised(stored));
});
