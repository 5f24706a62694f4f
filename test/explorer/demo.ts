import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/command.js";
import type { Files } from "../support/project.js";

/** A demo's files, to make a copy that a test may edit. */
export function demoFiles(name = "shop"): Files {
  const demo = path.join(repository, "fixtures", name);
  const names = fs
    .readdirSync(demo, { recursive: true, encoding: "utf8" })
    .filter((name) => !/(^|\/)(node_modules|\.data)(\/|$)/.test(name))
    .filter((name) => fs.statSync(path.join(demo, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(demo, name), "utf8")]),
  );
}
