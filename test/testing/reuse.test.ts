import { expect, test, vi } from "vitest";
import { factsOf } from "../../src/source/syntax/read-facts.js";
import { createTestContext } from "../../src/testing.js";
import { tempProject, writeFiles } from "../support/project.js";

vi.mock("../../src/source/syntax/read-facts.js", { spy: true });

test("a later context parses only the sources that have changed", async () => {
  const dir = tempProject({ "src/a.ts": "export class A {}", "src/b.ts": "export class B {}" });
  async function parsedForContext() {
    vi.mocked(factsOf).mockClear();
    await (await createTestContext({ packages: "." }, { dir })).close();
    return vi
      .mocked(factsOf)
      .mock.calls.map(([file]) => file)
      .filter((file) => file.startsWith("src/"));
  }

  expect(await parsedForContext()).toEqual(["src/a.ts", "src/b.ts"]);
  expect(await parsedForContext()).toEqual([]);
  writeFiles(dir, { "src/b.ts": "export class C {}" });
  expect(await parsedForContext()).toEqual(["src/b.ts"]);
});
