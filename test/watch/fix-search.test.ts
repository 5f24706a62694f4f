import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { watched } from "./support.js";

test("a save cancels a search that would not end, and is planned", async () => {
  const { live, until, save, beans } = watched(
    {
      "src/Slow.ts": ts`
        export class Never implements Condition { matches(): boolean { for (;;); } }
        @Conditional(Never) export class Slow {}`,
    },
    { mayStart: false, limits: { extensionMs: 120_000 } },
  );
  const { plan } = await until((state) => state.plan && !state.isPlanning);
  const classId = plan!.classes.find(({ simpleName }) => simpleName === "Slow")!.id;

  const answer = live.findFixes({ classId });
  save({ "src/More.ts": ts`@Component export class More {}` });

  expect(await answer).toEqual({ kind: "cancelled" });
  expect(beans()).toContain("more");
});
