import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { dependingOn, json, workspace } from "../support/workspace.js";
import { watched } from "./support.js";

const files = workspace({ "src/App.ts": "" });
const announcing = (name: string, text: string) =>
  ts`@Service() export class ${name} { constructor() { console.log("${text}"); } }`;

test.each(["", "apps/web"])("from the folder '%s', other modules are watched", async (dir) => {
  const { save, prints, reaches, until, beans } = watched(files, { dir });
  await reaches("ready");
  save({ "libs/common/src/pricing/Prices.ts": announcing("Prices", "edited") });
  await prints("edited");
  save({ "libs/common/src/tax/deep/Tax.ts": announcing("Tax", "added") });
  await prints("added");

  const manifest = json({ name: "@mall/web", ...dependingOn("@mall/common", "@mall/reports") });
  save({ "apps/web/package.json": manifest });
  await until(() => beans().includes("sales"));
  save({
    "libs/reports/package.json": json({ name: "@mall/reports", beanscope: { basePackage: "x" } }),
  });
  await until(() => !beans().includes("sales"));
  expect(beans()).toEqual(["webApp", "cart", "prices", "tax"]);
});

test("a chosen entry is started in its own module's folder", async () => {
  const { live, root, prints, reaches, beans } = watched({
    ...files,
    "apps/admin/package.json": json({ name: "@mall/admin" }),
    "apps/admin/src/Admin.ts": ts`
      @Application() export class Admin { constructor() { console.log(process.cwd()); } }`,
  });
  await reaches("blocked");
  live.chooseEntry("Admin");
  await prints(`${root}/apps/admin`);
  expect(beans()).toEqual(["admin"]);
});
