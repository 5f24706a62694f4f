import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { applyFix, undoFix } from "../../src/fix/apply.js";
import { diffText, fixText } from "../../src/fix/fix-text.js";
import { tempProject } from "../support/project.js";

const edit = (file: string, before = "old", after = "new") => ({
  file,
  before: Buffer.from(before),
  after: Buffer.from(after),
});
const fix = {
  title: "mend",
  edits: [edit("a.ts"), edit("b.ts")],
  gained: [],
  lost: [],
  rewired: [],
  errorsLeft: 0,
};

function project() {
  const root = tempProject({ "a.ts": "old", "b.ts": "old" });
  const at = (file: string) => path.join(root, file);
  const contents = () =>
    Object.fromEntries(
      fs.readdirSync(root).map((file) => [file, fs.readFileSync(at(file), "utf8")]),
    );
  return { root, at, contents };
}

test("applies and undoes, and leaves no other file", () => {
  const { root, contents } = project();
  applyFix(root, fix);
  expect(contents()).toEqual({ "a.ts": "new", "b.ts": "new" });
  undoFix(root, fix);
  expect(contents()).toEqual({ "a.ts": "old", "b.ts": "old" });
});

test("keeps a file's mode, and writes through a link", () => {
  const { root, at, contents } = project();
  fs.chmodSync(at("a.ts"), 0o666);
  fs.renameSync(at("b.ts"), at("real.ts"));
  fs.symlinkSync("real.ts", at("b.ts"));
  applyFix(root, fix);
  expect(fs.statSync(at("a.ts")).mode & 0o777).toBe(0o666);
  expect(fs.lstatSync(at("b.ts")).isSymbolicLink()).toBe(true);
  expect(contents()["real.ts"]).toBe("new");
});

test("writes nothing if one file has changed or is gone", () => {
  const { root, at, contents } = project();
  fs.writeFileSync(at("b.ts"), "mine");
  expect(() => applyFix(root, fix)).toThrow(
    "b.ts has changed since it was read, so nothing was written",
  );
  expect(contents()).toEqual({ "a.ts": "old", "b.ts": "mine" });
  fs.rmSync(at("b.ts"));
  expect(() => applyFix(root, fix)).toThrow("b.ts was removed since it was read");
  expect(contents()).toEqual({ "a.ts": "old" });
});

test("does not undo over a later change", () => {
  const { root, at, contents } = project();
  applyFix(root, fix);
  fs.writeFileSync(at("b.ts"), "mine");
  expect(() => undoFix(root, fix)).toThrow("b.ts has changed since the fix was applied");
  expect(contents()).toEqual({ "a.ts": "new", "b.ts": "mine" });
});

test("puts the first file back if the second cannot be replaced", () => {
  const { root, at, contents } = project();
  const { renameSync } = fs;
  const rename = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (to === at("b.ts")) throw Object.assign(new Error("busy"), { code: "EBUSY" });
    renameSync(from, to);
  });
  onTestFinished(() => rename.mockRestore());
  expect(() => applyFix(root, fix)).toThrow("b.ts cannot be written (EBUSY)");
  expect(contents()).toEqual({ "a.ts": "old", "b.ts": "old" });
});

test("a sentence says all that a fix does", () => {
  expect(fixText({ ...fix, gained: ["a", "b\x1b"], lost: ["c"], errorsLeft: 2 })).toBe(
    "  fix: mend. Verified: adds a and b\\x1b, removes c, and leaves 2 other errors.",
  );
});

test("a diff keeps tabs and line ends, and shows other control characters as text", () => {
  expect(diffText({ ...fix, edits: [edit("a.ts", "\ta\r\n", "\t\x1b[2J\r\n")] })).toBe(
    "--- a/a.ts\n+++ b/a.ts\n@@ -1,1 +1,1 @@\n-\ta\r\n+\t\\x1b[2J\r",
  );
});
