import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tempProject, writeFiles } from "../support/project.js";
import { copyOfRepository, npmInstall, patience, succeed, tool } from "./support.js";

const copy = copyOfRepository();
let tarball: string;
let packed: string[];

beforeAll(() => {
  const listing = execSync("npm pack --ignore-scripts --json", { cwd: copy, encoding: "utf8" });
  const [{ filename, files }] = JSON.parse(listing);
  tarball = path.join(copy, filename);
  packed = files.map((file: { path: string }) => file.path);
}, patience.timeout);

test("holds only what is needed, and publint and attw accept it", async () => {
  expect(packed.filter((file) => !/^dist\/[^.]/.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  await succeed(copy, `${tool("publint")} run --strict "${tarball}"`);
  await succeed(copy, `${tool("attw")} "${tarball}"`);
});

/** What the application prints in each of the five ways. It must have been installed. */
async function fiveWays(
  dir: string,
  { runner, format }: { runner: string; format: "esm" | "cjs" },
) {
  writeFiles(dir, {
    "test/main.test.mts": `import { expect, test, vi } from "vitest";
      import fs from "node:fs";
      test("main", async () => {
        const log = vi.spyOn(console, "log");
        await import("../src/main.js");
        await vi.waitFor(() => expect(log).toHaveBeenCalled(), { timeout: 60_000 });
        fs.writeFileSync("printed.txt", log.mock.calls.map((line) => line + "\\n").join(""));
      }, 90_000);`,
  });
  const printed: Record<string, string> = {};
  printed.beanscope = await succeed(dir, `${runner} beanscope run --once`);
  printed.tsx = await succeed(dir, "npm start --silent");
  await succeed(dir, "npm run build");
  expect(await succeed(dir, "npm test")).toMatch(/Tests +2 passed \(2\)/);
  printed.vitest = fs.readFileSync(path.join(dir, "printed.txt"), "utf8");

  const alone = tempProject();
  const bundle = path.join(alone, format === "esm" ? "app.mjs" : "app.cjs");
  await succeed(
    dir,
    `${tool("esbuild")} src/main.ts --bundle --minify --platform=node --format=${format} ` +
      `--target=node20 --inject:./dist/beanscope.bundle.mjs --outfile="${bundle}"`,
  );
  fs.rmSync(path.join(dir, "src"), { recursive: true });
  printed.node = await succeed(dir, "node dist/main.js");
  printed.bundle = await succeed(alone, `node "${bundle}"`);
  return printed;
}

const hello = "Hello, world!\n";
const alike = { beanscope: hello, tsx: hello, vitest: hello, node: hello, bundle: hello };

test("installed with npm, its starter prints the same in all five ways", patience, async () => {
  const outer = tempProject({ "package.json": "{}" });
  await succeed(outer, `${npmInstall} "${tarball}"`);
  await succeed(outer, "npx beanscope init app");
  // Away from the first install, the starter has only what its own package.json brings.
  const dir = tempProject();
  fs.cpSync(path.join(outer, "app"), dir, { recursive: true });
  await succeed(dir, npmInstall);
  expect(await fiveWays(dir, { runner: "npx", format: "esm" })).toEqual(alike);
});

test(
  "so does that of a CommonJS project with pnpm, which has one copy of it",
  patience,
  async () => {
    const dir = tempProject({ "package.json": '{ "type": "commonjs" }' });
    const pnpm = tool("pnpm");
    await succeed(dir, `${pnpm} add --prefer-offline "${tarball}"`);
    await succeed(dir, "npx beanscope init");
    await succeed(dir, `${pnpm} install --prefer-offline --no-frozen-lockfile`);

    writeFiles(dir, {
      "same.cts": `import { Service } from "beanscope";
      void import("beanscope").then((imported) => console.log(imported.Service === Service));`,
    });
    expect(await succeed(dir, `${pnpm} exec tsx same.cts`)).toBe("true\n");
    expect(await fiveWays(dir, { runner: `${pnpm} exec`, format: "cjs" })).toEqual(alike);
  },
);
