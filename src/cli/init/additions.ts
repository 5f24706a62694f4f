import path from "node:path";
import { emitsMetadata } from "../../loader/other-files.js";
import { ownManifest } from "../own-package.js";
import { ownDependency } from "./dependency.js";
import type { Existing } from "./existing.js";
import { applicationFiles, testFiles, tsconfig, vitestConfig } from "./starter.js";

/** What a project should have. Whatever of it is there already stays as it is. */
export interface Additions {
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** Of package.json. */
  readonly members: readonly (readonly [keys: readonly string[], value: string])[];
}

export async function additionsFor(existing: Existing): Promise<Additions> {
  const parts = [await basics(existing)];
  if (!existing.hasApplication) parts.push(application(existing));
  if (!existing.hasApplication && !existing.hasOtherTests) parts.push(tests(existing));
  return {
    files: Object.assign({}, ...parts.map(({ files }) => files)),
    members: parts.flatMap(({ members }) => members).sort(([a], [b]) => compare(a, b)),
  };
}

/** The order in which npm writes them. */
function compare(
  [a = "", inA = ""]: readonly string[],
  [b = "", inB = ""]: readonly string[],
): number {
  const sections = ["type", "scripts", "dependencies", "devDependencies"];
  return sections.indexOf(a) - sections.indexOf(b) || inA.localeCompare(inB, "en");
}

async function basics(existing: Existing): Promise<Additions> {
  const own = existing.packages.has("beanscope") ? undefined : await ownDependency();
  return {
    files: {
      ".gitignore": "node_modules\ndist\n",
      "tsconfig.json": tsconfig(existing),
      ...own?.files,
    },
    members: [
      ...(existing.isModule ? [[["type"], "module"] as const] : []),
      [["scripts", "dev"], "beanscope"],
      ...(own ? [[["dependencies", "beanscope"], own.spec] as const] : []),
      ...tools(existing, "@types/node", "typescript"),
    ],
  };
}

function application(existing: Existing): Additions {
  const main = path.posix.join(existing.sourceRoot, "main.ts");
  // tsx emits no decorator metadata.
  const isForTsx = /^[\w./-]+$/.test(main) && !emitsMetadata(existing.compilerOptions);
  return {
    files: applicationFiles(existing),
    members: [
      [["scripts", "start"], isForTsx ? `tsx ${main}` : "beanscope run"],
      [["scripts", "build"], "tsc && beanscope build"],
      ...(isForTsx ? tools(existing, "tsx") : []),
    ],
  };
}

function tests(existing: Existing): Additions {
  return {
    files: {
      ...testFiles(existing),
      ...(existing.viteConfig === undefined && { "vitest.config.mjs": vitestConfig }),
    },
    members: [[["scripts", "test"], "vitest run"], ...tools(existing, "vitest")],
  };
}

/** In the versions that beanscope itself is tested with. */
function tools({ packages }: Existing, ...names: string[]): Additions["members"] {
  return Object.entries(ownManifest.devDependencies)
    .filter(([name]) => names.includes(name) && !packages.has(name))
    .map(([name, range]) => [["devDependencies", name], range]);
}
