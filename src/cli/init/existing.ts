import fs from "node:fs";
import path from "node:path";
import { findAnnotation } from "../../model/annotation.js";
import { Model } from "../../model/model.js";
import { decodeText } from "../../source/decode.js";
import type { Module } from "../../source/modules/module.js";
import { fileAndLine } from "../../source/position.js";
import { Project } from "../../source/project.js";
import { jsonSyntaxError } from "../../source/syntax/read-facts.js";

/** What `init` finds in the folder. */
export interface Existing {
  readonly root: string;
  /** The content of package.json. */
  readonly manifest?: Uint8Array;
  readonly packages: ReadonlySet<string>;
  readonly sourceRoot: string;
  readonly compilerOptions: Module["compilerOptions"];
  /** The file that Vitest would read. */
  readonly viteConfig?: string;
  /** Whether its files are ES modules, or will be since it has no code that could mind. */
  readonly isModule: boolean;
  /** Whether it has an `@Application` other than the starter's. */
  readonly hasApplication: boolean;
  /** Whether its tests are run by something other than Vitest. */
  readonly hasOtherTests: boolean;
  /** Whether its test script is the one that `npm init` writes, which only fails. */
  readonly hasPlaceholderTest: boolean;
  /** A link counts, even one that leads nowhere. */
  has(file: string): boolean;
}

/** Nothing was written. The message says why. */
export class InitRefused extends Error {}

export const placeholderTest = 'echo "Error: no test specified" && exit 1';

/** In the order in which Vitest looks for them. */
const viteConfigs = ["vitest", "vite"].flatMap((tool) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map((extension) => `${tool}.config.${extension}`),
);

export function findExisting(root: string): Existing {
  const has = (file: string): boolean =>
    fs.lstatSync(path.join(root, file), { throwIfNoEntry: false }) !== undefined;
  const manifest = has("package.json")
    ? fs.readFileSync(path.join(root, "package.json"))
    : undefined;
  const { type, scripts, dependencies, devDependencies, peerDependencies } = manifest
    ? fieldsOf(decodeText(manifest))
    : {};
  const project = new Project(root);
  const { files, modules } = project.layout;
  const sourceRoot = files.length > 0 ? modules[0].sourceRoot : "src";
  const starter = path.posix.join(sourceRoot, "hello/HelloApp.ts");
  const test = String(Object(scripts).test ?? "vitest");
  return {
    root,
    manifest,
    has,
    sourceRoot,
    compilerOptions: modules[0].compilerOptions,
    viteConfig: viteConfigs.find(has),
    packages: new Set(
      [dependencies, devDependencies, peerDependencies].flatMap((each) =>
        Object.keys(Object(each)),
      ),
    ),
    isModule: type === "module" || (type === undefined && !hasCode(root)),
    hasApplication: new Model(project).classes.some(
      ({ annotations, at }) => at.file !== starter && findAnnotation(annotations, "Application"),
    ),
    hasOtherTests: test !== placeholderTest && !test.includes("vitest"),
    hasPlaceholderTest: test === placeholderTest,
  };
}

function fieldsOf(text: string): Record<string, unknown> {
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch {
    const fault = jsonSyntaxError("package.json", text);
    throw new InitRefused(
      fault
        ? `${fileAndLine(fault.at)} is not JSON (${fault.message})`
        : "package.json is not JSON",
    );
  }
  if (Object(fields) === fields && !Array.isArray(fields)) return Object(fields);
  throw new InitRefused("package.json holds no object");
}

function hasCode(dir: string): boolean {
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .some((entry) =>
      entry.isDirectory() ? hasCode(path.join(dir, entry.name)) : /\.[jt]sx?$/.test(entry.name),
    );
}
