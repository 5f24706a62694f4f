import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { beanscope, bin, startNode } from "../support/command.js";
import { attach } from "../support/debugger.js";
import { ts } from "../support/plan.js";
import { freePort } from "../support/port.js";
import { tempProject, writeFiles } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";

const greeting = (word: string) => ({
  "src/App.ts": ts`
    interface Gone {
      when: "compiled";
    }
    @Application export class App {
      constructor() {
        const word: string = "${word}";
        debugger;
        console.log(word);
      }
    }`,
});

test("--inspect-brk waits before the user's code, on the same port after a save", async () => {
  const [dir, port] = [tempProject(greeting("one")), await freePort()];
  const terminal = await exploreInTerminal(dir, { args: [`--inspect-brk=${port}`] });
  await terminal.until("waits for a debugger");
  // Nobody has attached, and the save does not wait for anyone.
  writeFiles(dir, greeting("two"));
  await terminal.until(/restarting[^]*Debugger listening/, "waits for a debugger");

  for (const [word, next] of [
    ["two", "three"],
    ["three", "four"],
  ]) {
    const client = await attach(port);
    await client.post("Runtime.runIfWaitingForDebugger");
    expect((await client.paused()).at).toBe("beanscope-start.js:2");
    await client.post("Debugger.resume");
    const pause = await client.paused();
    expect([pause.at, await pause.valueOf("word")]).toEqual(["App.ts:8", word]);
    await client.post("Debugger.resume");
    await terminal.until("● ready", new RegExp(`stdout +${word}`));
    writeFiles(dir, greeting(next));
    await client.detached;
  }
  expect(terminal.written()).not.toContain("did not close");
});

test("run takes --inspect-brk, and ends with the debugger still attached", async () => {
  const [dir, port] = [tempProject(greeting("one")), await freePort()];
  const { ended } = startNode(dir, [bin, "run", "--once", "--inspect-brk", String(port)]);
  const client = await attach(port);
  await client.post("Runtime.runIfWaitingForDebugger");
  await client.paused();
  await client.post("Debugger.resume");
  expect((await client.paused()).at).toBe("App.ts:8");
  await client.post("Debugger.resume");
  expect(await ended).toMatchObject({ status: 0, stdout: "one\n" });
});

test("a port that is taken, a host, and a command that starts nothing are refused", async () => {
  const [dir, port] = [tempProject(greeting("one")), await freePort()];
  const server = createServer().listen(port, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  expect(await beanscope(dir, "run", `--inspect=${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`the inspector cannot listen on port ${port}`),
  });
  expect((await beanscope(dir, "run", "--inspect=localhost:1")).stderr).toContain("Write a port");
  expect(await beanscope(dir, "--inspect", "check", ".")).toMatchObject({
    status: 2,
    stderr: "error: check starts no application, so there is none to inspect.\n",
  });
});
