import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { eventually, watched } from "./support.js";

/** Its condition does this to the files in the middle of the first plan, once they have been read. */
const meddling = (deed: string) => ({
  "src/Meddler.ts": ts`import fs from "node:fs";
    export class Meddles implements Condition {
      matches() {
        if (!fs.existsSync("done.log")) { fs.writeFileSync("done.log", ""); ${deed}; }
        return false;
      }
    }
    @Component() @Conditional(Meddles) export class Guarded {}`,
});
const old = { "src/a/Old.ts": ts`@Component() export class Old {}` };
const fresh = JSON.stringify(ts`@Component() export class Fresh {}`);

test.each([
  ["an edit", `fs.writeFileSync("src/a/Old.ts", ${fresh})`, ["app", "fresh"]],
  ["a deletion", `fs.rmSync("src/a/Old.ts")`, ["app"]],
  [
    "a new folder",
    `fs.mkdirSync("src/b"); fs.writeFileSync("src/b/Fresh.ts", ${fresh})`,
    ["app", "old", "fresh"],
  ],
])(
  "%s during the first plan, before anything is watched, is not missed",
  async (_, deed, beans) => {
    const project = watched({ ...old, ...meddling(deed) });
    await eventually(() => expect(project.beans()).toEqual(beans));
  },
);

test("a save mends a first plan that would never end", async () => {
  const { save, beans, lines } = watched(meddling(`console.log("stuck"); for (;;);`), {
    limits: { extensionMs: 600_000 },
  });
  await eventually(() => expect(lines()).toContain("stuck"));
  save(old);
  await eventually(() => expect(beans()).toEqual(["app", "old"]));
});
