import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { tempProject } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";
import { demoFiles } from "./demo.js";

test("a fix changes a verdict, and undoing it restores the file", async () => {
  const dir = tempProject(demoFiles());
  const terminal = await exploreInTerminal(dir, { columns: 80, rows: 24 });
  await terminal.until("● ready · 20 beans");
  terminal.press("/fax\rf");
  await terminal.until(
    "1. choice: remove exclude filter 1",
    "It would turn on faxNotifier",
    "⏎ apply",
  );
  terminal.press("\r");
  await terminal.until("✔ FaxNotifier", "● ready · 21 beans", "Fax to Linus");
  terminal.press("u");
  await terminal.until("✘ FaxNotifier", "● ready · 20 beans", "Undone");

  for (const [file, text] of Object.entries(demoFiles()))
    expect(fs.readFileSync(path.join(dir, file), "utf8")).toBe(text);
});
