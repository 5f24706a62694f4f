import fs from "node:fs";
import path from "node:path";
import { temporaryFolder } from "../scripts/terminal.js";

const classesInPackage = 25;

/**
 * An application of services with up to three dependencies each.
 * @param {number} count
 * @returns {string} Its folder.
 */
export function generateProject(count) {
  const dir = temporaryFolder();
  const packageOf = (/** @type {number} */ n) =>
    `p${String(Math.floor(n / classesInPackage)).padStart(3, "0")}`;
  for (let n = 0; n < count; n++) {
    const needs = [...new Set([2, 3, 5].map((divisor) => Math.floor(n / divisor)))].slice(0, n % 4);
    writeSource(dir, `${packageOf(n)}/Service${n}.ts`, [
      `import { Service } from "beanscope";`,
      ...needs.map(
        (other) =>
          `import type { Service${other} } from "../${packageOf(other)}/Service${other}.js";`,
      ),
      `@Service()`,
      `export class Service${n} {`,
      `  constructor(${needs.map((other) => `readonly s${other}: Service${other}`).join(", ")}) {}`,
      `}`,
    ]);
  }
  writeSource(dir, "App.ts", [
    `import { Application } from "beanscope";`,
    `@Application()`,
    `export class App {}`,
  ]);
  return dir;
}

/**
 * @param {string} dir
 * @param {string} file Below the application's package.
 * @param {string[]} lines
 * @returns {void}
 */
export function writeSource(dir, file, lines) {
  const target = path.join(dir, "src/app", file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, `${lines.join("\n")}\n`);
}
