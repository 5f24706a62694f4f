import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { git } from "../support/git.js";
import { tempProject } from "../support/project.js";
import { copyOfRepository, npmInstall, patience, succeed } from "./support.js";

const clone = copyOfRepository("dist");

test("installs from a git URL, which builds it, and init hands that URL on", patience, async () => {
  git(clone, "init");
  git(clone, "add", ".");
  git(clone, "commit", "--message=All");
  const url = `git+${pathToFileURL(clone)}`;
  const dir = tempProject({ "package.json": "{}" });
  await succeed(dir, `${npmInstall} ${url}`);

  await succeed(dir, "npx beanscope init app");
  expect(await succeed(dir, "npx beanscope run --once app")).toBe("Hello, world!\n");
  expect(
    await succeed(dir, "node -p \"require('./app/package.json').dependencies.beanscope\""),
  ).toBe(`${url}\n`);
});
