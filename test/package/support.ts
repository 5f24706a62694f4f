import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect } from "vitest";
import { repository, shell } from "../support/command.js";

/** Installing may have to fetch packages. The limit only ends a hang. */
export const patience = { timeout: 600_000 };
export const npmInstall = "npm install --prefer-offline --no-audit --no-fund";
export const tool = (name: string) => `"${path.join(repository, "node_modules/.bin", name)}"`;

export async function succeed(cwd: string, line: string) {
  const { status, stdout, stderr } = await shell(cwd, line);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** For the rest of the test file. Packing the repository itself could rebuild dist/ under other tests. */
export function copyOfRepository(...without: string[]) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-package-")));
  afterAll(() => fs.rmSync(dir, { recursive: true, force: true }));
  const left = [".git", "node_modules", ...without];
  fs.cpSync(repository, dir, {
    recursive: true,
    filter: (file) => !left.includes(path.basename(file)),
  });
  return dir;
}
