// The floor for any tool that reads TypeScript with ts-morph: load it, and parse the files named
// on standard input.
import fs from "node:fs";
import { ts } from "ts-morph";

for (const file of fs.readFileSync(0, "utf8").split("\n")) {
  ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
}
