import { expect, test } from "vitest";
import type { LiveOptions } from "../../src/watch/live-state.js";
import { mostOutput } from "../../src/watch/log.js";
import { main, printing, watched } from "./support.js";

/** Gives the phase and the message that the bean leads to, having checked that a save recovers. */
async function faultOf(body: string, options: Partial<LiveOptions> = {}) {
  const { save, prints, until, messages, live } = watched(main(body), options);
  const { application } = await until(({ problems }) => problems[0]?.at.file === "src/Main.ts");
  const shown = `${application}\n${messages()}`;
  save(printing(`"mended"`));
  await prints("mended");
  expect(live.state().problems).toEqual([]);
  return shown;
}

const impatient = { limits: { stallMs: 1000, closeMs: 300 } };

test("a constructor that throws", async () => {
  expect(await faultOf(`constructor() { throw new Error("no"); }`)).toMatchInlineSnapshot(`
    "failed
    error start-failed: the bean main failed in its constructor: no

      src/Main.ts:3
      3 │ constructor() { throw new Error("no"); }
        │                       ^

      main comes from a scan by App (src/Main.ts:2)."
  `);
});

test("a constructor that loops", async () => {
  expect(await faultOf(`constructor() { for (;;) {} }`, impatient)).toMatchInlineSnapshot(`
    "starting
    warning application-stalled: the application has been stuck in the bean main for over 1 s

      src/Main.ts:2
      2 │ @Component() export class Main {
        │                           ^^^^

      It is left to go on. A save restarts it."
  `);
});

test("an init that can never settle", async () => {
  expect(await faultOf(`@PostConstruct() open() { return new Promise(() => {}); }`))
    .toMatchInlineSnapshot(`
    "failed
    error start-failed: the bean main failed in open(): it awaits something that has not happened

      src/Main.ts:2
      2 │ @Component() export class Main {
        │                           ^^^^

      main comes from a scan by App (src/Main.ts:2)."
  `);
});

test("an init that may yet settle", async () => {
  const body = `@PostConstruct() open() { return new Promise((r) => setTimeout(r, 1e9)); }`;
  expect(await faultOf(body, impatient)).toMatchInlineSnapshot(`
    "starting
    warning application-stalled: the application has been stuck in the bean main for over 1 s

      src/Main.ts:2
      2 │ @Component() export class Main {
        │                           ^^^^

      It is left to go on. A save restarts it."
  `);
});

test("process.exit", async () => {
  expect(await faultOf(`constructor() { process.exit(3); }`)).toMatchInlineSnapshot(`
    "failed
    error application-crashed: the application exited with status 3

      src/Main.ts:3
      3 │ constructor() { process.exit(3); }
        │                         ^"
  `);
});

test("an unhandled rejection", async () => {
  const body = `constructor() { setTimeout(async () => { throw new Error("late"); }); }`;
  expect(await faultOf(body)).toMatchInlineSnapshot(`
    "failed
    error application-crashed: the application crashed on an unhandled rejection: late

      src/Main.ts:3
      3 │ constructor() { setTimeout(async () => { throw new Error("late"); }); }
        │                                                ^"
  `);
});

test("running out of memory", async () => {
  const body = `constructor() { for (const all = []; ; ) all.push(Array(2e5).fill(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25))); }`;
  const variables = { ...process.env, NODE_OPTIONS: "--max-old-space-size=128" };
  expect(await faultOf(body, { variables })).toMatch(
    /^failed\nerror application-crashed: the application ran out of memory\n\n {2}src\/Main.ts:2/,
  );
});

test("standard input is empty, and an exit with status 0 is no fault", async () => {
  const { reaches, lines } = watched(
    main(`constructor() { process.stdin.on("end", () => process.exit(0)).resume(); }`),
  );
  expect((await reaches("exited")).problems).toEqual([]);
  expect(lines().at(-1)).toBe("the application exited with status 0 at src/Main.ts:3");
});

test("a flood of output keeps the log bounded, the events in it, and the calls few", async () => {
  const { save, prints, until, lines, live } = watched(
    main(
      `n = 0; timer = setInterval(() => { for (let i = 0; i < 1000; i++) console.log("line", this.n++); }, 10);`,
    ),
  );
  let calls = 0;
  const began = performance.now();
  live.subscribe(() => calls++);
  const { log } = await until((state) => (state.log.at(-1)?.id ?? 0) > 200_000);
  expect(calls).toBeLessThan(20 + (performance.now() - began) / 40);
  expect(log.filter(({ kind }) => kind === "output")).toHaveLength(mostOutput);
  expect(lines()).toContain("(ready)");
  save(printing(`"quiet"`));
  await prints("quiet");
});
