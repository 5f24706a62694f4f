import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installInto } from "../support/install.js";
import { publicNames, typeErrors, writeExample } from "./compile.js";
import { examplesOf } from "./examples.js";
import { pages } from "./pages.js";
import { problemsShownIn, runExample } from "./run.js";

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-docs-")));
const examples = [...pages]
  .flatMap(([page, markdown]) => examplesOf(page, markdown))
  .map((example, index) => ({ example, dir: path.join(root, `example-${index}`) }));
let errors: Map<string, string>;

beforeAll(() => {
  installInto(root);
  const ours = publicNames();
  for (const { dir, example } of examples) writeExample(dir, example, ours);
  errors = typeErrors(
    root,
    examples.map(({ dir }) => dir),
  );
});
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

for (const { dir, example } of examples)
  test([example.title, example.notRunBecause].filter(Boolean).join(", "), async () => {
    if (!problemsShownIn(example).has("error syntax-error")) expect(errors.get(dir)).toBe("");
    if (!example.notRunBecause) await runExample(dir, example);
  });
