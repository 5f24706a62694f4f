// What `init` cannot do for an existing project, since it changes none of its files.
import fs from "node:fs";
import path from "node:path";
import { emitsMetadata } from "../../loader/other-files.js";
import { keepsDecorators } from "../../source/raw-decorators.js";
import type { Existing } from "./existing.js";
import type { Written } from "./write.js";

export function leftToDo(existing: Existing, { created, kept }: Written): string[] {
  const { root, compilerOptions, viteConfig } = existing;
  const mentions = (file: string, words: RegExp): boolean => {
    const absolute = path.join(root, file);
    return fs.existsSync(absolute) && words.test(fs.readFileSync(absolute, "utf8"));
  };
  const isCreated = (ending: string): boolean => created.some((file) => file.endsWith(ending));
  const main = kept.find((file) => path.posix.basename(file) === "main.ts");
  return [
    main !== undefined &&
      isCreated("HelloApp.ts") &&
      !mentions(main, /HelloApp/) &&
      `${main}: call run(HelloApp), with run from "beanscope".`,
    keepsDecorators(compilerOptions) &&
      `tsconfig.json: set "target" to "es2023". With "esnext", tsc leaves decorators in, and Node cannot run them.`,
    viteConfig !== undefined &&
      isCreated(".test.ts") &&
      (compilerOptions.experimentalDecorators !== true || emitsMetadata(compilerOptions)) &&
      !mentions(viteConfig, /tsconfigDecorators|swc/) &&
      `${viteConfig}: add tsconfigDecorators() from "beanscope/vitest" to plugins, so that tests get the decorators that tsconfig.json asks for.`,
  ].filter((each) => each !== false);
}
