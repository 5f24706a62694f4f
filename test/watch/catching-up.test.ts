import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Changes } from "../../src/watch/changes.js";
import { tempProject, writeFiles } from "../support/project.js";
import { eventually } from "./support.js";

test("what changes after the first reading, but before the watcher is ready, is named, with no rescan of everything", async () => {
  const root = tempProject({ "src/a/Edited.ts": "", "src/b/Removed.ts": "" });
  const touched: (string | undefined)[] = [];
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const changes = new Changes(root, {
    onTouched: (file) => touched.push(file),
    onProblem: ({ message }) => expect.fail(message),
  });
  onTestFinished(() => changes.close());
  vi.runOnlyPendingTimers();
  vi.useRealTimers();
  expect(touched).toEqual([]);

  // The event loop has not turned, so the watcher takes these for the first state.
  writeFiles(root, { "src/a/Edited.ts": "export {};" });
  fs.rmSync(path.join(root, "src/b/Removed.ts"));
  await eventually(() =>
    expect(touched).toEqual(expect.arrayContaining(["src/a/Edited.ts", "src/b"])),
  );
  expect(touched).not.toContain(undefined);
});
