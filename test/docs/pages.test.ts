import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/command.js";
import { examplesOf } from "./examples.js";
import { pages } from "./pages.js";

function anchorsOf(markdown: string) {
  return [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link leads to a file, and to a heading if it names one", () => {
  const broken = [...pages].flatMap(([page, markdown]) =>
    [
      ...markdown
        .replace(/```[^]*?```|`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^#)]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? path.posix.join(page, "..", file) : page;
        if (anchor) return !anchorsOf(pages.get(target) ?? "").includes(anchor);
        return !fs.existsSync(path.join(repository, target));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});

test("a block is found wherever it stands", () => {
  const page =
    "# A\n\n- item\n\n  ```typescript\n  one;\n  ```\n\n> ~~~ts\n> // src/b.ts\n> two;\n> ~~~\n";
  expect(examplesOf("page", page).map(({ files }) => files)).toEqual([
    { "src/app/example1.ts": "\none;\n", "src/b.ts": "// src/b.ts\ntwo;\n" },
  ]);
});

test.each([
  ["```\nexport class A {}\n```", "a block of TypeScript is not marked as ts"],
  ["```ts\n// a.ts\none;\n// a.ts\ntwo;\n```", "a.ts is there twice, so one is not tested"],
  ["<!-- example: skip -->", '"example: skip" means nothing'],
])("%j cannot slip past the test", (page, message) => {
  expect(() => examplesOf("page", page)).toThrow(`page: ${message}`);
});
