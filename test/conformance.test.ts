import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository, startNode } from "./support/command.js";

// The cases were recorded on Spring, and are kept beside the repository, not in it.
const cases = path.resolve(repository, "../shared/conformance");

test.skipIf(!fs.existsSync(cases)).each(["examples", "scan", "config", "wiring", "xml"])(
  "the %s cases behave as they did on Spring",
  { timeout: 1_200_000 },
  async (folder) => {
    const count = fs.readdirSync(path.join(cases, folder)).length;
    const { stdout } = await startNode(repository, [path.join(cases, "run"), folder]).ended;
    expect(stdout).toBe(`${count} passed, 0 failed\n`);
  },
);
