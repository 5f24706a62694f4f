import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readSealed, writeSealed } from "../../src/source/cache/sealed-list.js";
import { tempProject } from "../support/project.js";

test("a long list comes back whole, but not for another build, or from a file cut short", async () => {
  const file = path.join(tempProject(), "list");
  const items = Array.from({ length: 450 }, (_, n) => new Map([[n, { value: undefined }]]));
  await writeSealed(file, "one build", items);
  expect(readSealed(file, "one build")).toStrictEqual(items);
  expect(readSealed(file, "another build")).toEqual([]);
  for (const length of [fs.statSync(file).size - 1, 10, 0]) {
    fs.truncateSync(file, length);
    expect(readSealed(file, "one build")).toEqual([]);
  }
});
