// The conditions of `exports` and `imports` are Node's, for the plan and for the code alike.
import { expect, onTestFinished, test } from "vitest";
import { NodeTerminal } from "../../scripts/terminal.js";
import { bin, shell } from "../support/command.js";
import { installInto } from "../support/install.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const compilerOptions = { target: "es2022", module: "nodenext", rootDir: "src", outDir: "dist" };
const gateway = (kind: string) => `export class Gateway { kind = "${kind}"; }`;

function shop(type = "module") {
  const dir = tempProject({
    "package.json": JSON.stringify({
      name: "shop",
      type,
      imports: {
        "#pay": {
          development: "./dist/pay/fake.js",
          require: "./dist/pay/old.js",
          default: "./dist/pay/real.js",
        },
      },
    }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "node_modules/bank/package.json": JSON.stringify({
      exports: { development: "./test.mjs", "module-sync": "./new.mjs", default: "./old.cjs" },
    }),
    "node_modules/bank/test.mjs": `export const bank = "test";`,
    "node_modules/bank/new.mjs": `export const bank = "new";`,
    "node_modules/bank/old.cjs": `exports.bank = "old";`,
    ...Object.fromEntries(["fake", "old", "real"].map((it) => [`src/pay/${it}.ts`, gateway(it)])),
    "src/app/App.ts": ts`import { Gateway } from "#pay"; import { bank } from "bank";
      @Application() @Import(Gateway) export class App {
        constructor(gateway: Gateway) { console.log(gateway.kind, new Gateway().kind, bank); }
      }`,
    "src/main.ts": `import { run } from "beanscope"; import { App } from "./app/App.js"; void run(App);`,
  });
  installInto(dir);
  return dir;
}

test.each([
  ["module", `node "${bin}" run`, "real real new"],
  ["commonjs", `node "${bin}" run`, "old old new"],
  ["module", `node -C development "${bin}" run`, "fake fake test"],
  ["commonjs", `node --conditions=development "${bin}" run`, "fake fake test"],
  ["module", `NODE_OPTIONS='--conditions "development"' node "${bin}" run`, "fake fake test"],
  ["module", "npx tsc --noCheck && npx tsx -C development src/main.ts", "fake fake test"],
])("in a package of type %s, %s", async (type, line, printed) => {
  expect(await shell(shop(type), line)).toEqual({ status: 0, stdout: `${printed}\n`, stderr: "" });
});

test("a build has the class that Node imports, and not the stand-in", async () => {
  const line = `npx tsc --noCheck && node "${bin}" build >/dev/null && node dist/main.js`;
  expect(await shell(shop(), line)).toEqual({ status: 0, stdout: "real real new\n", stderr: "" });
});

test("the explorer hands its conditions to the planner and the application", async () => {
  const terminal = new NodeTerminal(["-C", "development", bin, shop()], { columns: 120, rows: 36 });
  onTestFinished(() => terminal.quit());
  await terminal.until(/q quit/);
  terminal.process.write("7");
  await terminal.until(/(fake|real) (fake|real) (test|new)/);
  expect(terminal.screen()).toContain("fake fake test");
});
