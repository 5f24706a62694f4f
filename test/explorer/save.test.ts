import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { tempProject, writeFiles } from "../support/project.js";
import { exploreInTerminal, untilGone } from "../support/terminal.js";
import { demoFiles } from "./demo.js";

test("a new exclude filter changes a verdict and restarts the application, and the place is kept", async () => {
  const dir = tempProject(demoFiles());
  const terminal = await exploreInTerminal(dir);
  await terminal.until("● ready · 20 beans", "SMS to Linus");
  terminal.press("jhjh/SmsNot\r");
  await terminal.until("A bean: smsNotifier", "esc clear");
  terminal.press("\x1b");
  await terminal.until("▸ data", /› +✔ SmsNotifier/);
  const firstRun = terminal.processes();

  const app = path.join(dir, "src/shop/app/ShopApp.ts");
  const filter = '{ type: FilterType.REGEX, pattern: "Sms.*" },';
  fs.writeFileSync(app, fs.readFileSync(app, "utf8").replace("excludeFilters: [", `$&${filter}`));

  const frame = await terminal.until(
    /›\* +✘ SmsNotifier +excluded: "Sms\.\*"/,
    "dropped by exclude filter 1, regex",
    "● ready · 19 beans",
    /ms +ready +19 beans/,
  );
  expect(frame).toContain("▸ data");
  expect(frame).not.toContain("SMS to Linus");
  terminal.press("6");
  await terminal.until("Beans lost", "smsNotifier", "alerts.notifiers");

  const started = [...firstRun, ...terminal.processes()];
  terminal.press("q");
  expect(await terminal.backInShell()).toEqual({ status: 0, isRestored: true });
  await untilGone(started);
  // Erasing the screen, or lines before they are written again, is what flickers.
  for (const erase of ["\x1b[2J", "\x1b[2K"]) expect(terminal.written()).not.toContain(erase);
});

test("an empty folder says what to do, and the first class replaces the advice", async () => {
  const dir = tempProject();
  const terminal = await exploreInTerminal(dir);
  await terminal.until("This project has no classes");

  writeFiles(dir, { "src/App.ts": ts`@Application export class App {}` });

  await terminal.until("✔ App", "● ready · 1 bean");
});
