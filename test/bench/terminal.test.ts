import { expect, test } from "vitest";
import { NodeTerminal } from "../../scripts/terminal.js";

test("a watcher that has filled the terminal is read at its last lines", async () => {
  const program = 'for (let n = 1; n <= 50; n++) console.log("line " + n); process.stdin.resume();';
  const terminal = new NodeTerminal(["-e", program], { columns: 40, rows: 10 });
  await terminal.until(/line 50/);
  expect(terminal.screen().match(/\d+/g)).toEqual("42 43 44 45 46 47 48 49 50".split(" "));
  await terminal.quit();
});
