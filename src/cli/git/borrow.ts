// What no commit holds is taken from the work tree, so that it is the same on both sides.
import fs from "node:fs";
import path from "node:path";
import { isRealFolder, link, type Mirror } from "./mirror.js";
import { foldersUpFrom } from "../../source/files.js";
import { gitRecords } from "./repository.js";

/** Links the installed packages and the files that git ignores. The commit's own files win. */
export async function borrowUntracked(mirror: Mirror, project: string): Promise<void> {
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const ignored = (await gitRecords(mirror.root, args)).map((name) =>
    path.resolve(mirror.root, name),
  );
  const installed = foldersUpFrom(project).map((dir) => path.join(dir, "node_modules"));
  for (const file of new Set([...installed, ...ignored])) {
    if (!fs.existsSync(file)) continue;
    if (path.basename(file) === "node_modules") borrowPackages(mirror, file);
    else borrow(mirror, file);
  }
}

function borrow(mirror: Mirror, file: string): void {
  if (!isRealFolder(file) || !isRealFolder(mirror.of(file))) return link(mirror, file, file);
  for (const name of fs.readdirSync(file)) borrow(mirror, path.join(file, name));
}

/** One by one, since a workspace package has to lead to the commit's version of it. */
function borrowPackages(mirror: Mirror, dir: string): void {
  for (const name of fs.readdirSync(dir)) {
    const file = path.join(dir, name);
    if (!fs.existsSync(file)) continue;
    if (name.startsWith("@") && isRealFolder(file)) borrowPackages(mirror, file);
    else {
      const real = fs.realpathSync(file);
      const copy = mirror.counterpartOf(real);
      const isInstalled = path.relative(mirror.root, real).split(path.sep).includes("node_modules");
      link(mirror, file, !isInstalled && fs.existsSync(copy) ? copy : real);
    }
  }
}
