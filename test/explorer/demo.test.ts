import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { planned } from "../support/plan.js";
import { tempProject } from "../support/project.js";
import { demoFiles } from "./demo.js";

test("the demo shows every filter type, both outcomes of a condition and an unscanned package", async () => {
  const { plan, verdicts, bean, wiring } = await planned(demoFiles());

  expect(plan.classes.length).toBeGreaterThanOrEqual(25);
  expect(plan.classes.length).toBeLessThanOrEqual(40);
  expect([plan.entries, plan.profiles]).toEqual([["shop.app.ShopApp"], ["dev"]]);

  const filters = plan.scans.flatMap((scan) => (scan.notRun ? [] : scan.filters));
  expect(filters.filter(({ matched }) => matched.length === 0)).toEqual([]);
  expect(new Set(filters.filter(({ role }) => role !== "default").map(({ type }) => type))).toEqual(
    new Set(["annotation", "assignable", "regex", "aspectj", "custom"]),
  );
  expect(new Set(plan.conditions.map(({ result }) => result.outcome))).toEqual(
    new Set(["passed", "failed"]),
  );
  expect(verdicts).toMatchObject({ FaxNotifier: "excluded", TaxService: "not-scanned" });
  expect(wiring("alerts").notifiers).toEqual(["emailNotifier", "smsNotifier"]);
  expect(bean("cart").scope).toBe("prototype");
  expect(bean("salesReport").lazy).toBe(true);
  expect(bean("database")).toMatchObject({ initMethod: "open", isAsync: true });
});

test("a copy of the demo has no problem, and takes two orders", async () => {
  const dir = tempProject(demoFiles());

  expect(await beanscope(dir, "check", "--strict")).toMatchObject({ status: 0 });
  expect(await beanscope(dir, "run", "--once")).toEqual({
    status: 0,
    stderr: "",
    stdout: [
      "Email to Ada: order 1 is on its way, 68.13 EUR",
      "SMS to Ada: order 1 is on its way, 68.13 EUR",
      "Email to Linus: order 2 is on its way, 11.90 EUR",
      "SMS to Linus: order 2 is on its way, 11.90 EUR\n",
    ].join("\n"),
  });
});
