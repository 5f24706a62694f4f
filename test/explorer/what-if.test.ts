import { expect, test } from "vitest";
import { tempProject } from "../support/project.js";
import { exploreInTerminal, untilGone } from "../support/terminal.js";
import { demoFiles } from "./demo.js";

test("a what-if shows the beans gained and lost until it is cleared", async () => {
  const terminal = await exploreInTerminal(tempProject(demoFiles()), { columns: 80, rows: 24 });
  await terminal.until("● ready · 20 beans");
  terminal.press("wdev\r");
  await terminal.until("WHAT-IF +1 -2", "✔ cardGateway", "✘ sandboxGateway", "W clear what-if");
  const started = terminal.processes();
  terminal.press("W");
  expect(await terminal.until(/profile dev +● ready · 20 beans/)).not.toContain("WHAT-IF");

  terminal.press("q");
  expect(await terminal.backInShell()).toEqual({ status: 0, isRestored: true });
  await untilGone(started);
});
