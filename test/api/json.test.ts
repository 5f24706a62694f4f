import path from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { readPlan } from "../../src/plan.js";
import { beanscope, repository } from "../support/command.js";
import { tempRepository } from "../support/git.js";
import { ts } from "../support/plan.js";
import { tempProject, writeFiles } from "../support/project.js";
import { jsonSchema } from "./json-schema.js";

const ajv = new Ajv({ allErrors: true }).addSchema(jsonSchema({ isClosed: true }), "json");
const faulty = path.join(repository, "test/stored/report-1");

async function printed(type: string, dir: string, ...args: string[]) {
  const json = JSON.parse((await beanscope(dir, ...args, "--json")).stdout);
  ajv.validate(`json#/$defs/${type}`, json);
  expect(ajv.errors).toBeNull();
  return json;
}

test("the schema is as published", async () => {
  const text = `${JSON.stringify(jsonSchema({ isClosed: false }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../../docs/schema.json");
});

test("report fits the schema, and beanscope/plan gives the same", async () => {
  const report = await printed("Report", faulty, "report");
  expect(report.problems[0].fixes).not.toEqual([]);
  expect(await readPlan({ dir: faulty })).toStrictEqual(report);
  expect(ajv.validate("json#/$defs/Report", { ...report, beans: [{ name: "a" }] })).toBe(false);
});

test("with the same options too", async () => {
  const dir = path.join(repository, "fixtures/shop");
  const flags = "--entry ShopApp --scan shop.billing --profile live -D a=b --no-exec".split(" ");
  const options = { entry: "ShopApp", scan: "shop.billing", profiles: "live", exec: false };
  expect(await readPlan({ dir, ...options, properties: { a: "b" } })).toStrictEqual(
    await printed("Report", dir, "report", ...flags),
  );
});

test("and for a survey", async () => {
  const dir = tempProject({
    "src/cats.ts": `import { Inject, Injectable } from "@nestjs/common";
      @Injectable() export class Cats { constructor(@Inject("db") db: unknown) {} }`,
  });
  const report = await printed("Report", dir, "report");
  expect(report.survey).toEqual({ frameworks: ["NestJS"] });
  expect(await readPlan({ dir })).toStrictEqual(report);
});

test("check and why fit the schema", async () => {
  expect((await printed("CheckJson", faulty, "check")).problems).toHaveLength(1);
  expect((await printed("WhyJson", faulty, "why", "Tax")).fixes).not.toEqual([]);
  expect((await printed("WhyJson", faulty, "why", "register")).beans).toHaveLength(1);
});

test("diff fits the schema", async () => {
  const user = `@Application export class App {} @Service export class User { constructor(all: Part[]) {} }
    export interface Part {}`;
  const part = (name: string) => ts`${user} @Service export class ${name} implements Part {}`;
  const dir = tempRepository({ "src/App.ts": part("Old") });
  writeFiles(dir, { "src/App.ts": part("New") });
  const { gained, lost, rewired } = await printed("DiffJson", dir, "diff", "main");
  expect([gained.length, lost.length, rewired.length]).toEqual([1, 1, 1]);
});
