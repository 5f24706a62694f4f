// How a new project gets beanscope, which cannot be assumed to be on its registry.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { withTemporaryFolder } from "../git/temporary-folder.js";
import { ownFolder, ownManifest } from "../own-package.js";
import { InitRefused } from "./existing.js";

export interface Dependency {
  readonly spec: string;
  readonly files: Readonly<Record<string, Uint8Array>>;
}

/** The URL or version that this copy came from. A path would fail elsewhere, so it is packed instead. */
export async function ownDependency(): Promise<Dependency> {
  const spec = installedAs();
  if (spec && /^([\^~]?\d|(git[+\w]*|https?|github|gitlab|bitbucket):)/.test(spec))
    return { spec, files: {} };
  const tarball = `vendor/beanscope-${ownManifest.version}.tgz`;
  return { spec: `file:${tarball}`, files: { [tarball]: await withTemporaryFolder(packIn) } };
}

function installedAs(): string | undefined {
  const [owner = "", below] = ownFolder.split(`${path.sep}node_modules${path.sep}`);
  if (below === undefined) return undefined;
  try {
    const manifest = JSON.parse(fs.readFileSync(path.join(owner, "package.json"), "utf8"));
    return manifest.dependencies?.beanscope ?? manifest.devDependencies?.beanscope;
  } catch {
    return undefined;
  }
}

/** From a copy with no scripts, since npm 10 runs `prepare` even when told to run none. */
async function packIn(dir: string): Promise<Uint8Array> {
  for (const name of ["dist", "LICENSE", "README.md"])
    fs.cpSync(path.join(ownFolder, name), path.join(dir, name), { recursive: true });
  const manifest = JSON.stringify({ ...ownManifest, scripts: undefined }, null, 2);
  fs.writeFileSync(path.join(dir, "package.json"), `${manifest}\n`);
  const command = "npm pack --no-dry-run --pack-destination .";
  const { status, stderr } = spawnSync(command, { cwd: dir, shell: true, encoding: "utf8" });
  if (status !== 0) throw new InitRefused(`npm cannot pack beanscope (${stderr.trim()})`);
  return fs.readFileSync(path.join(dir, `beanscope-${ownManifest.version}.tgz`));
}
