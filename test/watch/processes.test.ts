import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { repository, startNode } from "../support/command.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";
import { app, eventually, isRunning, main, printing, watched } from "./support.js";

/** Prints its own process id, that of a child, and that of a detached child. None heeds SIGTERM. */
function stubbornFamily(rest: string) {
  return main(
    `constructor() {
      process.removeAllListeners("SIGTERM").on("SIGTERM", () => {});
      const script = "process.on('SIGTERM', () => {}); setTimeout(() => {}, 120_000)";
      const start = (detached) => spawn(process.execPath, ["-e", script], { detached, stdio: "inherit" }).pid;
      const pids = [process.pid, start(false), start(true)];
      setTimeout(() => { console.log("pids " + pids.join(" ")); ${rest} });
    }`,
    `import { spawn } from "node:child_process";`,
  );
}

function pidsIn(lines: string[]) {
  return lines.flatMap((line) => /^pids (.*)/.exec(line)?.[1]?.split(" ").map(Number) ?? []);
}

const allEnd = (pids: number[]) => eventually(() => expect(pids.filter(isRunning)).toEqual([]));

test("an application that will not close is killed, with its children", async () => {
  const { save, prints, until, lines } = watched(stubbornFamily("for (;;) {}"), {
    limits: { closeMs: 300 },
  });
  await until(() => pidsIn(lines()).length === 3);
  save(printing("2"));
  await prints("2");
  expect(lines()).toContain("the application did not close in 0.3 s, so it was killed");
  await allEnd(pidsIn(lines()));
});

test("close() lets the application close, and leaves no process", async () => {
  const { until, lines, live } = watched(stubbornFamily(""));
  await until(() => pidsIn(lines()).length === 3);
  await live.close();
  expect(lines()).toContain("(closed)");
  await allEnd(pidsIn(lines()));
});

test("the port of the old application is free for the new one", async () => {
  const server = (port: string) =>
    main(
      `@PostConstruct() async open() {
        const server = createServer().listen(${port}, "127.0.0.1");
        await once(server, "listening");
        console.log(${port} ? "again" : server.address().port + " is the port");
      }`,
      `import { once } from "node:events"; import { createServer } from "node:net";`,
    );
  const { save, prints, reaches, lines } = watched(server("0"));
  await reaches("ready");
  save(server(/(\d+) is the port/.exec(lines().join())![1]!));
  await prints("again");
});

test("no process outlives an explorer that is killed, though planner and application both loop", async () => {
  const dir = tempProject({ ...app, ...stubbornFamily("for (;;) {}") });
  const looping = ts`
    export class Loop implements Condition { matches() { console.log("pids " + process.pid); for (;;) {} } }
    @Component() @Conditional(Loop) export class Guarded {}`;
  const explorer = `
    import fs from "node:fs";
    import { watchProject } from "./src/watch/watch-project.ts";
    const dir = ${JSON.stringify(dir)};
    const live = watchProject({ dir, planOptions: {}, mayStart: true, mayExecute: true, variables: process.env });
    live.subscribe(() => {
      const lines = live.state().log.map(({ text }) => text).filter((text) => text?.startsWith("pids"));
      if (lines.length === 1) fs.writeFileSync(dir + "/src/Loop.ts", ${JSON.stringify(looping)});
      if (lines.length === 2) console.log(lines.join("\\n"));
    });`;
  // Inside the package, so that it finds the child processes and the libraries.
  const outfile = path.join(repository, "dist/test/explorer.js");
  const stdin = { contents: explorer, resolveDir: repository };
  buildSync({
    stdin,
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });

  const { child, output } = startNode(dir, [outfile]);
  const pids = () => [...new Set(pidsIn(output.stdout.split("\n").slice(0, -1)))];
  await eventually(() => expect(pids().filter(isRunning), output.stderr).toHaveLength(4));
  child.kill("SIGKILL");
  await allEnd(pids());
});
