// Questions to git. None of them writes to the repository.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../source/files.js";

/** Its message is for the user. */
export class GitError extends Error {}

export interface Commit {
  /** The top of the work tree, as a real path. */
  readonly root: string;
  readonly id: string;
}

export function git(cwd: string, args: readonly string[], input = ""): Promise<Buffer> {
  // A hook is given these for the folder that it starts in. They would mislead git in any other.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const env = { ...process.env, ...unset, GIT_OPTIONAL_LOCKS: "0" };
  const options = { cwd, env, encoding: "buffer", maxBuffer: Infinity } as const;
  return new Promise((resolve, reject) => {
    const child = execFile("git", args, options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === "ENOENT")
        reject(new GitError("git is not installed, or not on the PATH"));
      else reject(new GitError(`git ${args[0]} failed: ${String(stderr).trim()}`));
    });
    // If git stops reading, its exit status says why.
    child.stdin?.on("error", () => undefined).end(input);
  });
}

/** The records that git prints when given `-z`. */
export async function gitRecords(cwd: string, args: readonly string[]): Promise<string[]> {
  return String(await git(cwd, args))
    .split("\0")
    .slice(0, -1);
}

export function repositoryAround(dir: string): string | undefined {
  return foldersUpFrom(fs.realpathSync(dir)).find((each) => fs.existsSync(path.join(each, ".git")));
}

export async function findCommit(dir: string, ref: string): Promise<Commit> {
  const root = repositoryAround(dir);
  if (root === undefined) throw new GitError(`${path.resolve(dir)} is not in a git repository`);
  const ask = async (...args: string[]): Promise<string> =>
    String(await git(root, ["rev-parse", ...args])).trim();
  const isShallow = (await ask("--is-shallow-repository")) === "true";
  const verify = (name: string): Promise<string> =>
    ask("--verify", "--quiet", name).catch(() => "");

  // In two steps, since a suffix would become part of a search such as `:/fix the scan`.
  const object = ref.startsWith("-") ? "" : await verify(ref);
  const id = /^[\da-f]+$/.test(object) ? await verify(`${object}^{commit}`) : "";
  if (id) return { root, id };
  const advice = ref.includes("..")
    ? "Name one commit, not a range: it is compared with the work tree."
    : isShallow
      ? "The clone is shallow, so it may have to be fetched first."
      : "Name a branch, a tag or a commit, such as HEAD.";
  throw new GitError(`${ref} is not a commit of this repository. ${advice}`);
}
