import path from "node:path";
import { expect, test } from "vitest";
import { WarmPlanner } from "../../src/watch/children/warm-planner.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";
import { app, printing } from "./support.js";

test("a save sends the modules that it changed or made necessary, and no others", async () => {
  const root = tempProject({
    ...app,
    ...printing("used", `import { used } from "./used.js";`),
    "src/used.ts": "export const used = 1;",
    "src/later.ts": `export { deep as later } from "./deep.js";`,
    "src/deep.ts": "export const deep = 2;",
    "src/Other.ts": ts`@Component() export class Other {}`,
  });
  const options = { planOptions: {}, mayExecute: true, mayStart: true, extensionMs: 0 };
  const request = { type: "plan", root, ...options } as const;
  const sent: string[] = [];
  const planner = new WarmPlanner(request, {
    async send(message) {
      if (message.type === "modules")
        sent.push(...message.modules.map(([file]) => path.basename(file, ".ts")));
    },
  });
  const save = async (files: Files) => {
    writeFiles(root, files);
    await planner.answer({ ...request, touched: Object.keys(files) });
    return sent.splice(0).sort();
  };

  expect(await save({})).toEqual(["App", "Main", "Other", "used"]);
  expect(await save({ "src/used.ts": `export { later as used } from "./later.js";` })).toEqual([
    "deep",
    "later",
    "used",
  ]);
  const broken = ts`@Component() export class Other { constructor(missing: Missing) {} }`;
  expect(await save({ "src/deep.ts": "export const deep = 3;", "src/Other.ts": broken })).toEqual(
    [],
  );
  expect(await save({ "src/Other.ts": ts`@Service() export class Other {}` })).toEqual([
    "Other",
    "deep",
  ]);
});
