// One service, one main file, and the same answers in every way of running it.
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { demoFiles } from "../explorer/demo.js";
import { beanscope, bin, startNode } from "../support/command.js";
import { attach } from "../support/debugger.js";
import { bundle, compile } from "../support/deployment.js";
import { installInto } from "../support/install.js";
import { freePort } from "../support/port.js";
import { tempProject, writeFiles } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";

function edit(dir: string, file: string, from: string, to: string) {
  const text = fs.readFileSync(path.join(dir, file), "utf8");
  expect(text).toContain(from);
  writeFiles(dir, { [file]: text.replace(from, to) });
}

/** The port is in its .env, like the currency. */
async function ledgerCopy() {
  const [dir, port] = [tempProject(demoFiles("ledger")), await freePort()];
  installInto(dir);
  edit(dir, ".env", "PORT=4690", `PORT=${port}`);
  return { dir, port };
}

async function call(port: number, resource: string, body?: object) {
  const response = await fetch(`http://127.0.0.1:${port}${resource}`, {
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers: { "content-type": "application/json", connection: "close" },
  });
  return [response.status, await response.json()];
}

const conversation = [
  ["/accounts", { owner: "Ada", cents: 5000 }, 201, { id: 1, owner: "Ada", balance: "50.00 CHF" }],
  ["/accounts", { owner: "Bo", cents: 0 }, 201, { id: 2, owner: "Bo", balance: "0.00 CHF" }],
  ["/accounts", { owner: "", cents: 0.5 }, 400, { invalid: ["owner", "cents"] }],
  ["/transfers", { from: 1, to: 2, cents: 1250 }, 201, { id: 1, from: 1, to: 2, cents: 1250 }],
  ["/transfers", { from: 2, to: 1, cents: 20_000 }, 409, { error: "not enough money" }],
  ["/transfers", { from: 1, to: 2, cents: 100_001 }, 422, { error: "over the limit" }],
  ["/accounts/2", undefined, 200, { id: 2, owner: "Bo", balance: "12.50 CHF" }],
  ["/accounts/3", undefined, 404, { error: "no such account" }],
  ["/transfers", undefined, 200, [{ id: 1, from: 1, to: 2, cents: 1250 }]],
] as const;

async function converse(port: number, output: () => string) {
  await vi.waitFor(() => call(port, "/transfers").catch(() => expect.fail(output())), {
    timeout: 70_000,
    interval: 100,
  });
  for (const [resource, body, ...answer] of conversation)
    expect(await call(port, resource, body)).toEqual(answer);
}

/** Each gives the folder to start in, and Node's arguments. */
const ways = {
  run: async (dir: string) => [dir, bin, "run"],
  tsx: async (dir: string) => [dir, "--import", "tsx", "src/main.ts"],

  async vitest(dir: string) {
    writeFiles(dir, {
      "main.test.ts": `import { test } from "vitest";
        test("serves", () => import("./src/main.js").then(() => new Promise(() => {})), 0);`,
    });
    return [dir, "node_modules/vitest/vitest.mjs", "run", "--pool=threads"];
  },

  async tsc(dir: string) {
    await compile(dir);
    expect(await beanscope(dir, "build")).toMatchObject({ status: 0 });
    fs.rmSync(path.join(dir, "src"), { recursive: true });
    return [dir, "dist/main.js"];
  },

  /** Only the database, with its WebAssembly files, is installed beside it. */
  async bundle(dir: string) {
    const js = `import { createRequire as made } from "node:module"; const require = made(import.meta.url);`;
    const file = await bundle(dir, {}, { external: ["@electric-sql/*"], banner: { js } });
    const alone = path.dirname(file);
    writeFiles(alone, {
      "node_modules/@electric-sql": { linkTo: path.join(dir, "node_modules/@electric-sql") },
    });
    for (const name of [".env", "resources"])
      fs.cpSync(path.join(dir, name), path.join(alone, name), { recursive: true });
    fs.rmSync(path.join(dir, "src"), { recursive: true });
    return [alone, file];
  },
};

test("check finds nothing amiss", async () => {
  const { dir } = await ledgerCopy();
  expect(await beanscope(dir, "check", "--strict")).toMatchObject({ status: 0 });
});

test.each(Object.keys(ways))("the answers under %s", { timeout: 180_000 }, async (way) => {
  const { dir, port } = await ledgerCopy();
  const [cwd, ...args] = await ways[way](dir);
  const { child, output, ended } = startNode(cwd, args);
  await converse(port, () => output.stdout + output.stderr);
  // The name is an option that main.ts gives, and the level is in .env.
  await vi.waitFor(() => expect(output.stdout).toMatch(/"name":"ledger".*"transferred"/), 60_000);
  if (way === "vitest") return;
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test(
  "in the explorer, saves change the answers, and a debugger stops at a breakpoint",
  { timeout: 240_000 },
  async () => {
    const { dir, port } = await ledgerCopy();
    const inspector = await freePort();
    const terminal = await exploreInTerminal(dir, { args: [`--inspect=${inspector}`] });
    await converse(port, terminal.screen);
    await terminal.until(/● ready.* · main\.ts/);

    const answers = (resource: string, body: object | undefined, expected: object) =>
      vi.waitFor(
        async () => expect((await call(port, resource, body))[1]).toMatchObject(expected),
        {
          timeout: 70_000,
          interval: 100,
        },
      );
    edit(dir, ".env", "CHF", "EUR");
    await answers("/accounts", { owner: "Ada", cents: 1 }, { balance: "0.01 EUR" });
    const file = "src/ledger/transfers/Transfers.ts";
    edit(dir, file, "over the limit", "too much");
    const large = { from: 1, to: 2, cents: 200_000 };
    await answers("/transfers", large, { error: "too much" });

    const client = await attach(inspector);
    const lines = fs.readFileSync(path.join(dir, file), "utf8").split("\n");
    const line = lines.findIndex((each) => each.includes("too much")) + 1;
    await client.breakAt(file, line);
    const answer = call(port, "/transfers", large);
    const pause = await client.paused();
    expect([pause.at, await pause.valueOf("cents")]).toEqual([`Transfers.ts:${line}`, 200_000]);
    await client.post("Debugger.resume");
    expect(await answer).toEqual([422, { error: "too much" }]);
  },
);
