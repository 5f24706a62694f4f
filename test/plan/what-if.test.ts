import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const files = {
  "resources/beans.xml": `<beans profile="xml"><bean id="plain" class="Plain"/></beans>`,
  "src/App.ts": ts`
    @Configuration @ComponentScan({ excludeFilters: { classes: Controller } }) @ImportResource("beans.xml")
    export class App {}
    export class Plain {}
    @Controller export class Page {}
    @Service @Profile("dev") export class Dev {}
    @Service @Profile("!dev") export class Live {}`,
};

test("filters are switched off, and conditions answered, by the ids of an earlier plan", async () => {
  const { plan, beans: before } = await planned(files, { entries: ["App"] });
  const whatIf = {
    disabledFilters: [plan.scans[0].filters[0].id],
    conditions: plan.conditions.map(({ id, result }) => ({
      id,
      match: result.outcome === "failed",
    })),
  };
  const { beans, codes, why } = await planned(files, { entries: ["App"], whatIf });
  expect([before, beans, codes]).toEqual([["app", "live"], ["app", "page", "dev", "plain"], []]);
  expect(why("Live")).toContain(`condition @Profile("!dev") failed: a what-if says so`);
});
