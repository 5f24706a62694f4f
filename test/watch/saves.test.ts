import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { main, printing, watched, refuseWatches } from "./support.js";

test("a save closes the old application and then starts the new one, and the log keeps the order", async () => {
  const version = (name: string) =>
    main(`
      constructor() { console.log("out"); console.error("err"); console.log("${name}"); }
      @PreDestroy() stop() { console.log("bye"); }`);
  const { save, prints, lines } = watched(version("one"));
  await prints("one");
  save(version("two"));
  await prints("two");
  expect(lines().join(" | ")).toBe(
    "(created) | out | err | one | (created) | (refreshed) | (ready) | " +
      "restarting: src/Main.ts changed | (closing) | bye | (destroyed) | (closed) | " +
      "(created) | out | err | two | (created) | (refreshed) | (ready)",
  );
});

test("a half-typed file blocks the start, and the next save recovers", async () => {
  const { save, prints, reaches, lines } = watched(printing("1"));
  await prints("1");
  save(main("constructor( {"));
  const { plan } = await reaches("blocked");
  expect(plan?.problems[0]).toMatchObject({ code: "syntax-error", at: { file: "src/Main.ts" } });
  expect(lines()).toContain("(closed)");
  save(printing("2"));
  await prints("2");
});

test("without leave to start, it only plans", async () => {
  const { save, until, beans, live } = watched({}, { mayStart: false });
  await until(({ plan }) => plan);
  save(printing("1"));
  await until(() => beans().includes("main"));
  expect(live.state()).toMatchObject({ application: "off", log: [], problems: [] });
});

test("an editor's save by rename, a moved file and restart() each restart", async () => {
  const { root, save, prints, until, runs, live } = watched(printing("1"));
  const rename = (from: string, to: string) =>
    fs.renameSync(path.join(root, from), path.join(root, to));
  await prints("1");
  for (const version of ["2", "3"]) {
    save({ "src/Main.ts.tmp": printing(version)["src/Main.ts"] });
    rename("src/Main.ts.tmp", "src/Main.ts");
    await prints(version);
  }
  rename("src/Main.ts", "src/Moved.ts");
  await until(({ plan }) => plan?.definitions.at(-1)?.at.file === "src/Moved.ts");
  await until(
    ({ application, isPlanning }) => runs() >= 4 && application === "ready" && !isPlanning,
  );
  const before = runs();
  live.restart();
  await until(() => runs() > before);
});

test("a checkout that changes 1,000 files ends in one right plan", async () => {
  const branch = (prefix: string) =>
    Object.fromEntries(
      Array.from({ length: 1000 }, (_, i) => [
        `src/p${i % 20}/C${i}.ts`,
        ts`${i % 10 === 0 ? "@Component()" : ""} export class ${prefix}${i} {}`,
      ]),
    );
  const { save, prints, live, runs } = watched({ ...branch("Old"), ...printing("1") });
  await prints("1");
  save({ ...branch("New"), ...printing("2") });
  await prints("2");
  expect(live.state().plan?.classes.filter(({ name }) => name.includes("New"))).toHaveLength(1000);
  expect(runs()).toBeLessThan(10);
});

test.each(["src", "."])("the folder %s is deleted and restored", async (folder) => {
  const { root, save, prints, reaches, until, live } = watched(printing("1"));
  await prints("1");
  const entry = fs.readFileSync(path.join(root, "src/App.ts"));
  fs.rmSync(path.join(root, folder), { recursive: true });
  await (folder === "src" ? reaches("blocked") : until(({ isStale }) => isStale));
  save({ "src/App.ts": entry, ...printing("2") });
  await prints("2");
  save(printing("3"));
  await prints("3");
  expect(live.state()).toMatchObject({ isStale: false, problems: [] });
});

test("a save during start-up closes what was made and starts again", async () => {
  const { save, prints, until, lines } = watched(
    {
      "src/First.ts": ts`@Component() export class First { @PreDestroy() stop() { console.log("bye"); } }`,
      ...main(
        `@PostConstruct() open() { console.log("opening"); return new Promise((r) => setTimeout(r, 1e9)); }`,
      ),
    },
    { limits: { closeMs: 60_000 } },
  );
  await until(() => lines().includes("opening"));
  save(printing("2"));
  await prints("2");
  expect(lines().indexOf("bye")).toBeGreaterThan(0);
  expect(lines().indexOf("bye")).toBeLessThan(lines().indexOf("2"));
});

test("at the system's limit on watches it polls, and says so", async () => {
  refuseWatches();
  const { save, prints, messages } = watched(printing("1"));
  await prints("1");
  save(printing("22"));
  await prints("22");
  expect(messages()).toMatchInlineSnapshot(`
    "warning watch-failed: the system's limit on file watches is reached, so the files are polled, which is slower

      On Linux, raise fs.inotify.max_user_watches and max_user_instances with sysctl."
  `);
});
