import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/command.js";
import { sourcesIn } from "./compile.js";
import { examplesOf } from "./examples.js";
import { pages } from "./pages.js";
import { problemsShownIn } from "./run.js";

const page = pages.get("docs/problems.md")!;
const documented = [...page.matchAll(/^### (.*)/gm)].map(([, code]) => code);

test("the page of problems has each code of the source, and no other", () => {
  const source = sourcesIn(path.join(repository, "src"))
    .map((file) => fs.readFileSync(file, "utf8"))
    .join("");
  const codes = [...source.matchAll(/\bcode(?::| =) (?:[^"\n]* \? "([a-z-]+)" : )?"([a-z-]+)"/g)];
  const found = new Set(codes.flatMap(([, ...each]) => each.filter(Boolean)));
  expect(documented.toSorted()).toEqual([...found].sort());
});

test("each code has an example that is run, and gives it", () => {
  const shown = examplesOf("", page)
    .filter(({ notRunBecause }) => !notRunBecause)
    .flatMap((example) =>
      [...problemsShownIn(example)]
        .map((problem) => problem.split(" ")[1])
        .filter((code) => example.title === `: ${code}`),
    );
  expect(shown).toEqual(documented);
});
