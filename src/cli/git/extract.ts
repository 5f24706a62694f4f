// A commit's files, read from the object store: `git archive` would honour export-ignore, and a
// checkout would run filters and hooks.
import fs from "node:fs";
import path from "node:path";
import { printable } from "../../explain/printable.js";
import { complain } from "../output.js";
import { link, type Mirror } from "./mirror.js";
import { type Commit, git, GitError, gitRecords } from "./repository.js";

interface Entry {
  readonly mode: string;
  readonly id: string;
  readonly size: number;
  /** Where it would be in the work tree. */
  readonly file: string;
}

const [linkMode, submoduleMode] = ["120000", "160000"];
const batchBytes = 32 * 2 ** 20;

export async function extract(commit: Commit, mirror: Mirror): Promise<void> {
  const entries = await entriesOf(commit);
  for (const dir of new Set(entries.map(({ file }) => path.dirname(file))))
    fs.mkdirSync(mirror.of(dir), { recursive: true });

  const links: [file: string, target: string][] = [];
  for (const batch of batches(entries.filter(({ mode }) => mode !== submoduleMode))) {
    for (const [{ mode, file }, content] of await contentsOf(commit.root, batch)) {
      if (mode === linkMode) links.push([file, path.resolve(path.dirname(file), String(content))]);
      else fs.writeFileSync(mirror.of(file), content, { mode: parseInt(mode, 8) & 0o777 });
    }
  }
  for (const entry of entries)
    if (entry.mode === submoduleMode) await extractSubmodule(entry, mirror);
  // Links go last, so that nothing is written through one.
  for (const [file, target] of links) link(mirror, file, mirror.counterpartOf(target));
}

async function entriesOf({ root, id }: Commit): Promise<Entry[]> {
  const records = await gitRecords(root, ["ls-tree", "-r", "-z", "--long", id]);
  return records.flatMap((record) => {
    const tab = record.indexOf("\t");
    const [mode = "", , id = "", size] = record.slice(0, tab).split(/ +/);
    const name = record.slice(tab + 1);
    if (name.split(/[/\\]/).includes("..")) return [];
    return { mode, id, size: Number(size), file: path.join(root, name) };
  });
}

function* batches(entries: readonly Entry[]): Generator<Entry[]> {
  let [start, bytes] = [0, 0];
  for (const [index, { size }] of entries.entries()) {
    bytes += size;
    if (bytes < batchBytes && index < entries.length - 1) continue;
    yield entries.slice(start, index + 1);
    [start, bytes] = [index + 1, 0];
  }
}

async function contentsOf(root: string, entries: readonly Entry[]): Promise<[Entry, Buffer][]> {
  const output = await git(
    root,
    ["cat-file", "--batch"],
    entries.map(({ id }) => `${id}\n`).join(""),
  );
  let offset = 0;
  return entries.map((entry) => {
    const start = output.indexOf("\n", offset) + 1;
    if (output.toString("utf8", offset, start) !== `${entry.id} blob ${entry.size}\n`)
      throw new GitError(`the repository lacks that commit's ${path.relative(root, entry.file)}`);
    offset = start + entry.size + 1;
    return [entry, output.subarray(start, start + entry.size)];
  });
}

/** One that is not checked out is empty on both sides. */
async function extractSubmodule({ file, id }: Entry, mirror: Mirror): Promise<void> {
  if (!fs.existsSync(path.join(file, ".git"))) return;
  try {
    await extract({ root: file, id }, mirror);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    complain(printable(`The submodule ${file} lacks the commit ${id}, and is taken as it is now.`));
    link(mirror, file, file);
  }
}
