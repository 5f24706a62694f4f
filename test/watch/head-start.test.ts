import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { eventually, watched } from "./support.js";

/** Its condition does this to the files in the middle of the first plan, once they have been read. */
const meddling = (deed: string) => ({
  ".aside/.keep": "",
  "src/Meddler.ts": ts`import fs from "node:fs";
    export class Meddles implements Condition {
      matches() {
        if (!fs.existsSync(".aside/done")) { fs.writeFileSync(".aside/done", ""); ${deed}; }
        return false;
      }
    }
    @Component() @Conditional(Meddles) export class Guarded {}`,
});
/** Files that are newer than this count as changed, whatever the deed. */
const ageMs = 100;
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
    const project = watched({ ...old, ...meddling(deed) }, {}, ageMs);
    await eventually(() => expect(project.beans()).toEqual(beans));
  },
);

test.each([
  ["a source file", { "src/Old.ts": { linkTo: "../.aside/kept/Old.ts" } }],
  ["a source folder", { "src/a": { linkTo: "../.aside/kept" } }],
  ["a properties file", { "resources/application.properties": { linkTo: "../.aside/kept/on" } }],
  ["the resources", { resources: { linkTo: ".aside/kept" } }],
])("a link to %s that loses its target during the first plan is not missed", async (what, link) => {
  const isSource = what.includes("source ");
  const kept = isSource
    ? { ".aside/kept/Old.ts": old["src/a/Old.ts"] }
    : {
        ".aside/kept/on": "on=true",
        ".aside/kept/application.properties": "on=true",
        "src/Old.ts": ts`@Component() @ConditionalOnProperty("on") export class Old {}`,
      };
  const project = watched(
    {
      ...kept,
      ...link,
      ...meddling(`fs.rmSync(".aside/kept", { recursive: true })`),
    },
    {},
    ageMs,
  );
  await eventually(() => expect(project.beans()).toEqual(["app"]));
});

test("a save mends a first plan that would never end", async () => {
  const { save, beans, lines } = watched(meddling(`console.log("stuck"); for (;;);`), {
    limits: { extensionMs: 600_000 },
  });
  await eventually(() => expect(lines()).toContain("stuck"));
  save(old);
  await eventually(() => expect(beans()).toEqual(["app", "old"]));
});
