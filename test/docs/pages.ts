import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/command.js";

const names = fs.readdirSync(path.join(repository, "docs")).filter((name) => name.endsWith(".md"));

/** The manual, by each page's path in the repository. */
export const pages = new Map(
  ["README.md", ...names.map((name) => `docs/${name}`)].map((page) => [
    page,
    fs.readFileSync(path.join(repository, page), "utf8"),
  ]),
);
