import fs from "node:fs";
import { expect, test } from "vitest";
import { applicationOf } from "../../bench/application/model.js";
import { sourcesOf } from "../../bench/application/sources.js";
import { Deployed } from "../../bench/projects/deployed.js";
import { Figures } from "../../bench/results/figures.js";
import { judge } from "../../bench/results/limits.js";
import { beanscope } from "../../bench/tools/beanscope.js";
import { byHand } from "../../bench/tools/by-hand.js";
import { tempProject } from "../support/project.js";

const deploy = (tool) => Deployed.from(tempProject(), { tool, size: 50, packaging: "files" });

test("the classes have about 45 lines and 0 to 4 dependencies", () => {
  const application = applicationOf(100);
  const lines = [...sourcesOf(beanscope, application)]
    .filter(([file]) => file.startsWith("src/app/p0"))
    .map(([, text]) => text.split("\n").length);

  expect(lines).toHaveLength(100);
  expect(Math.abs(lines.reduce((a, b) => a + b) / 100 - 45)).toBeLessThan(3);
  expect(new Set(application.parts.map(({ needs }) => needs.length))).toEqual(
    new Set([0, 1, 2, 3, 4]),
  );
});

test("beanscope builds the model's graph from its index", async () => {
  const application = await deploy(beanscope);

  await expect(application.checkGraph()).resolves.toBeUndefined();
});

test("the graph check passes the application, and fails each way of miswiring it", async () => {
  const application = await deploy(byHand);
  await application.checkGraph();

  const main = fs.readFileSync(application.main, "utf8");
  const failureWith = (from, to) => {
    fs.writeFileSync(application.main, main.replace(from, to));
    return application.checkGraph().then(
      () => "passed",
      ({ message }) => message.replace(application.main, "main.js"),
    );
  };
  expect(await failureWith("Edited(anchor)", "Edited(service1)")).toMatchInlineSnapshot(`
    "by-hand built another graph:
      1 too many of Edited(Service1)
      1 too few of Edited(Anchor)"
  `);
  expect(await failureWith("Edited(anchor)", "Edited({ ...anchor })")).toMatchInlineSnapshot(`
    "by-hand built another graph:
      1 too many of Anchor()"
  `);
  expect(await failureWith(/(new Ticket\(.*\))/, "globalThis.one ??= $1")).toMatchInlineSnapshot(`
    "by-hand built another graph:
      1 too few of Ticket(Service41,Service28,Edited)"
  `);
  expect(await failureWith("new Draft45(anchor)", "null")).toMatchInlineSnapshot(
    `"main.js printed "up: 45 objects, revision 0, with Service1", and not "up: 46 objects, revision 0, with Service1"."`,
  );
});

test("a limit is judged on medians, against the fastest peer that was measured", () => {
  const figures = new Figures();
  const samples = { beanscope: [30, 900, 20], nest: [100], awilix: [10, 30], "by-hand": [1] };
  for (const [tool, values] of Object.entries(samples))
    for (const value of values)
      figures.add({ measure: "getBean, singleton", size: 1000, tool }, value, "ns");
  figures.add({ measure: "getBean, prototype", size: 1000, tool: "beanscope" }, 1, "ns");
  figures.add({ measure: "peak memory", size: 10_000, tool: "beanscope" }, 800, "MB");

  expect(judge(figures).verdicts).toMatchObject([
    { against: { tool: "awilix" }, value: 1.5, atMost: 1, holds: false },
    { against: undefined, value: 800, atMost: 800, holds: true },
  ]);
});
