import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export type Files = Record<string, string | Uint8Array | { linkTo: string }>;

/** A symbolic link, in the place of a file's content. */
export const link = (linkTo: string) => ({ linkTo });

export function writeFiles(dir: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    if (typeof content === "object" && "linkTo" in content)
      fs.symlinkSync(content.linkTo, path.join(dir, name));
    else fs.writeFileSync(path.join(dir, name), content);
  }
}

/** A real folder with these files, removed when the test ends. */
export function tempProject(files: Files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-test-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(dir, files);
  return dir;
}
