import fs from "node:fs";
import path from "node:path";
import type { Plan } from "../../plan/plan.js";
import { isFile } from "../../source/files.js";
import { planAsItIs } from "../plan-once.js";
import type { Invocation } from "../shared-options.js";
import { borrowUntracked } from "./borrow.js";
import { extract } from "./extract.js";
import { link, Mirror } from "./mirror.js";
import type { Commit } from "./repository.js";
import { withTemporaryFolder } from "./temporary-folder.js";

/**
 * Plans the project as a commit has it. One that did not exist yet is empty, and has no problems.
 * Those of `inputs` that lie outside the repository, such as imported settings, are shared.
 */
export function planAt(
  commit: Commit,
  invocation: Invocation,
  inputs: readonly string[],
): Promise<Plan> {
  const project = fs.realpathSync(invocation.dir);
  return withTemporaryFolder(async (base) => {
    const mirror = new Mirror(base, commit.root);
    const dir = mirror.of(project);
    await extract(commit, mirror);
    if (!fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
      const empty = fs.mkdtempSync(path.join(base, "empty-"));
      return { ...(await planAsItIs({ ...invocation, dir: empty })).plan, problems: [] };
    }
    await borrowUntracked(mirror, project);
    for (const file of inputs.map((each) => path.resolve(project, each)))
      if (mirror.counterpartOf(file) === file && isFile(file)) link(mirror, file, file);
    // It marks how far up the .gitignore files apply.
    fs.mkdirSync(mirror.of(path.join(commit.root, ".git")), { recursive: true });

    const { plan } = await workingIn(mirror, () => planAsItIs({ ...invocation, dir }));
    const problems = plan.problems.map((problem) => ({
      ...problem,
      message: problem.message.replaceAll(mirror.of(commit.root), commit.root),
    }));
    return { ...plan, problems };
  });
}

/** A condition that reads a file by a relative path has to see the commit's. */
async function workingIn<T>(mirror: Mirror, work: () => Promise<T>): Promise<T> {
  const real = process.cwd();
  const copy = mirror.counterpartOf(real);
  if (fs.statSync(copy, { throwIfNoEntry: false })?.isDirectory()) process.chdir(copy);
  try {
    return await work();
  } finally {
    process.chdir(real);
  }
}
