import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/command.js";
import type { Files } from "../support/project.js";

const demo = path.join(repository, "fixtures/shop");

/** The demo's files, to make a copy that a test may edit. */
export function demoFiles(): Files {
  const names = fs
    .readdirSync(demo, { recursive: true, encoding: "utf8" })
    .filter((name) => !name.startsWith("node_modules"))
    .filter((name) => fs.statSync(path.join(demo, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(demo, name), "utf8")]),
  );
}
