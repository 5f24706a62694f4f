import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { readPlan } from "../../src/application/read-plan.js";
import { compare } from "../../src/explain/comparison/comparison.js";
import { comparisonText } from "../../src/explain/comparison/text.js";
import { dot } from "../../src/explain/graph/dot.js";
import { graphOf } from "../../src/explain/graph/graph.js";
import { layOut } from "../../src/explain/graph/layout.js";
import { mermaid } from "../../src/explain/graph/mermaid.js";
import { svg } from "../../src/explain/graph/svg.js";
import { reportText } from "../../src/explain/report-text.js";
import { beanscope } from "../support/command.js";
import { git, tempRepository } from "../support/git.js";
import { tempProject, writeFiles } from "../support/project.js";
import { nest, orders, surveyed } from "./support.js";

const note = "This is a survey of the source, not the resolution of NestJS. Nothing was run.";
const taxes = {
  "src/orders/taxes.ts": nest`
    @Injectable() export class Taxes {}
    export const rate = { provide: "TAX_RATE", useClass: Taxes };`,
};

describe("a survey", () => {
  it("is reported", async () => {
    expect(reportText((await surveyed(orders)).plan, [])).toMatchInlineSnapshot(`
      "survey of the source · NestJS

      Scans
        The survey scans **
          include filter 1: @Injectable of NestJS  took 2

      Beans
        ordersService  orders.OrdersService  ← stock
        stock          orders.Stock          ← ordersService

      Not settled
        ordersService.config  external  it comes from @nestjs/config
        ordersService.rate    unknown   the source does not show what "TAX_RATE" is registered with

      Not beans
        orders.OrderDto  no stereotype  src/orders/orders.service.ts:12

      This is a survey of the source, not the resolution of NestJS. Nothing was run.
      2 beans · 3 classes · 4 dependencies: 2 settled, 1 external, 1 unknown · 1 warning"
    `);
  });

  it("has the standing of each dependency in its JSON", async () => {
    const { survey, beans, problems } = await readPlan({ dir: tempProject(orders) });
    expect(survey).toEqual({ frameworks: ["NestJS"] });
    expect(beans[0].dependencies).toMatchInlineSnapshot(`
      [
        {
          "beans": [
            "stock",
          ],
          "optional": false,
          "point": "stock",
          "reason": "its class is asked for",
          "status": "settled",
          "type": "Stock",
        },
        {
          "beans": [],
          "optional": false,
          "point": "config",
          "reason": "it comes from @nestjs/config",
          "status": "external",
          "type": "ConfigService",
        },
        {
          "beans": [],
          "optional": false,
          "point": "rate",
          "reason": "the source does not show what "TAX_RATE" is registered with",
          "status": "unknown",
          "token": ""TAX_RATE"",
          "type": "number",
        },
      ]
    `);
    expect(problems).toMatchObject([{ code: "cycle", severity: "warning", fixes: [] }]);
  });

  it("is drawn with what is not settled, and no alarm", async () => {
    const graph = graphOf((await surveyed(orders)).plan);
    expect(mermaid(graph)).toMatchInlineSnapshot(`
      "flowchart LR
        %% This is a survey of the source, not the resolution of NestJS. Nothing was run.
        n0["ordersService<br>OrdersService"]
        n1["stock<br>Stock"]
        u0{{"ConfigService<br>external"}}
        u1{{"#34;TAX_RATE#34;<br>unknown"}}
        n0 -->|"stock"| n1
        n0 -.-|"config (external)"| u0
        n0 -.-|"rate (unknown)"| u1
        n1 -->|"orders"| n0"
    `);
    for (const drawn of [dot(graph), svg(layOut(graph, 60_000)!, graph.caption)]) {
      expect(drawn).toContain(note);
      expect(drawn.replace(/<marker.*/g, "")).not.toMatch(/firebrick|#b22222/);
    }
  });

  it("is compared with an earlier one", async () => {
    const [before, after] = [await surveyed(orders), await surveyed({ ...orders, ...taxes })];
    const sides = { ref: "main", commit: "1a2b3c4d", before: before.plan, after: after.plan };
    expect(comparisonText(compare(sides))).toMatchInlineSnapshot(`
      "Gained
        + taxes: orders.Taxes
            the survey lists it as taxes (src/orders/taxes.ts:2)

      Rewired
        ~ ordersService.rate: unknown → taxes
            taxes was gained: the survey lists it as taxes (src/orders/taxes.ts:2)

      Since main (1a2b3c4): 1 gained, 1 rewired · 3 beans, from 2 · survey of the source · NestJS"
    `);
  });
});

describe("the command", () => {
  it("passes the check, refuses what does not apply, and neither runs nor writes anything", async () => {
    const dir = tempRepository({
      ...orders,
      "src/main.ts": `import fs from "node:fs"; fs.writeFileSync(import.meta.filename + ".ran", "");`,
    });
    const run = (line: string) => beanscope(dir, ...line.split(" "));
    const [check, why, start, fix, build] = await Promise.all(
      ["check", "why OrderDto --json", "run", "fix --write", "build"].map(run),
    );
    expect([check.status, check.stdout]).toEqual([0, expect.stringContaining(note)]);
    expect(JSON.parse(why.stdout)).toMatchObject({ survey: { frameworks: ["NestJS"] } });
    expect([start.status, fix.status, build.status]).toEqual([1, 1, 1]);
    expect(start.stderr + fix.stderr + build.stderr).toMatchInlineSnapshot(`
      "error: run does not apply, since this project has no @Application and does not import beanscope.
      This is a survey of the source: there is no application for beanscope to start.
      To see the survey, use beanscope or beanscope report. To start using beanscope, use beanscope init.
      error: fix does not apply, since this project has no @Application and does not import beanscope.
      This is a survey of the source: it changes no file.
      To see the survey, use beanscope or beanscope report. To start using beanscope, use beanscope init.
      error: build does not apply, since this project has no @Application and does not import beanscope.
      This is a survey of the source: there is no application to index.
      To see the survey, use beanscope or beanscope report. To start using beanscope, use beanscope init.
      "
    `);
    expect(git(dir, "status", "--porcelain", "--ignored")).toBe("");
    expect(fs.readdirSync(dir).sort()).toEqual([".git", "src"]);
  });

  it("surveys a commit too", async () => {
    const inApp = (files: object) =>
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [path.posix.join("apps/api", name), text]),
      );
    const dir = tempRepository(inApp(orders));
    writeFiles(dir, inApp(taxes));
    const { before, gained, rewired } = JSON.parse(
      (await beanscope(dir, "diff", "main", "--json")).stdout,
    );
    expect(before).toMatchObject({ beans: 2, survey: { frameworks: ["NestJS"] } });
    expect(gained).toMatchObject([{ bean: "taxes" }]);
    expect(rewired).toMatchObject([{ point: "rate", before: "unknown", after: "taxes" }]);
  });
});
