import { execFileSync } from "node:child_process";
import { type Files, tempProject } from "./project.js";

/** With a fixed author and time, so that commits have the same ids on every run. */
export function git(cwd: string, ...args: string[]) {
  const env: NodeJS.ProcessEnv = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
  for (const role of ["AUTHOR", "COMMITTER"]) {
    env[`GIT_${role}_NAME`] = "Test";
    env[`GIT_${role}_EMAIL`] = "test@example.com";
    env[`GIT_${role}_DATE`] = "2020-01-01T00:00:00Z";
  }
  return execFileSync("git", args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** A repository with these files as the one commit of `main`. */
export function tempRepository(files: Files) {
  const dir = tempProject(files);
  git(dir, "init", "--initial-branch=main");
  git(dir, "add", ".");
  git(dir, "commit", "--message=First");
  return dir;
}
