import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { publicNames, sourcesIn } from "../docs/compile.js";
import { repository } from "../support/command.js";

const folder = path.join(repository, "dist/types");

test("the exported names are as published", async () => {
  const lines = [...publicNames()].map(([name, from]) => `${from} ${name}\n`).sort();
  await expect(lines.join("")).toMatchFileSnapshot("snapshots/exports.txt");
});

test("their declarations are as published", async () => {
  const texts = sourcesIn(folder)
    .sort()
    .map((file) => `// ${path.relative(folder, file)}\n${fs.readFileSync(file, "utf8")}`);
  await expect(texts.join("\n")).toMatchFileSnapshot("snapshots/declarations.txt");
});

test("they compile with no other package's types, and with libraries checked", () => {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const program = ts.createProgram(sourcesIn(folder), { ...options, skipDefaultLibCheck: true });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => [file?.fileName, messageText]);
  expect(errors).toEqual([]);
});
