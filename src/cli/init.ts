import fs from "node:fs";
import path from "node:path";
import { printable } from "../explain/printable.js";
import { columns } from "../explain/text.js";
import { FixRefused } from "../fix/apply.js";
import { additionsFor } from "./init/additions.js";
import { type Existing, findExisting, InitRefused } from "./init/existing.js";
import { leftToDo } from "./init/left-to-do.js";
import { writeMissing, type Written } from "./init/write.js";
import { complain, print } from "./output.js";

export async function init(dir: string): Promise<number> {
  try {
    fs.mkdirSync(dir, { recursive: true });
    const existing = findExisting(fs.realpathSync(dir));
    const written = writeMissing(existing, await additionsFor(existing));
    const lines =
      written.created.length + written.members.length > 0
        ? [
            ...whatWasDone(existing, written),
            ...section("Change by hand:", leftToDo(existing, written)),
            ...section("Next:", nextSteps(dir, existing, written)),
          ]
        : ["Nothing is missing, so nothing was written."];
    print(lines.map(printable).join("\n"));
    return 0;
  } catch (error) {
    complain(printable(`error: cannot start a project in ${dir}: ${causeOf(error)}.`));
    return 1;
  }
}

function causeOf(error: unknown): string {
  if (error instanceof FixRefused) return error.message;
  if (error instanceof InitRefused) return `${error.message}, so nothing was written`;
  if (!(error instanceof Error && "path" in error && "code" in error)) throw error;
  const file = path.relative(".", String(error.path));
  const what = /^(EEXIST|ENOTDIR)$/.test(String(error.code))
    ? `a file is in the way of ${file}`
    : `${file} cannot be used (${String(error.code)})`;
  return `${what}, so nothing was written`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line.trim()}`)] : [];
}

function whatWasDone(existing: Existing, { created, kept, members }: Written): string[] {
  const lineFor = (key: string): string =>
    key === "scripts.test" && existing.hasPlaceholderTest
      ? `replaced ${key} in package.json`
      : `added    ${key} to package.json`;
  return [
    ...created.map((file) => `created  ${file}`),
    ...(existing.manifest ? members : []).map(([keys]) => lineFor(keys.join("."))),
    ...kept.map((file) => `kept     ${file}`),
  ];
}

function nextSteps(dir: string, existing: Existing, { created, members }: Written): string[] {
  const isPnpm =
    existing.has("pnpm-lock.yaml") || process.env.npm_config_user_agent?.startsWith("pnpm");
  const [manager, runner] = isPnpm ? ["pnpm", "pnpm exec"] : ["npm", "npx"];
  const added = new Set(members.map(([keys]) => keys.join(".")));
  const script = (name: string, otherwise: string): string =>
    added.has(`scripts.${name}`) ? `${manager} run ${name}` : `${runner} ${otherwise}`;
  const steps = [
    fs.realpathSync(".") !== existing.root && [`cd ${quoted(dir)}`],
    [...added].some((key) => /dependencies\./i.test(key)) && [`${manager} install`],
    [script("dev", "beanscope"), "opens the explorer"],
    created.some((file) => file.endsWith("main.ts")) && [
      script("start", "beanscope run"),
      "starts the application",
    ],
    created.some((file) => file.endsWith(".test.ts")) && [
      script("test", "vitest run"),
      "runs the test",
    ],
  ];
  const rows = steps.filter((step) => step !== false);
  return [
    ...rows.filter((row) => row.length === 1).flat(),
    ...columns(rows.filter((row) => row.length > 1)),
  ];
}

function quoted(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
