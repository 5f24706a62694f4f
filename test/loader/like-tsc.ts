import path from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { Transformer } from "../../src/loader/transformer.js";
import { Project } from "../../src/source/project.js";
import { startNode } from "../support/command.js";
import { installInto } from "../support/install.js";
import { type Files, tempProject } from "../support/project.js";
import type { Options } from "./support.js";

/** A project with everything installed, whose `src/main.ts` exports a `result`. */
export function typedProject(files: Files, options: Options = {}, type = "module") {
  const compilerOptions = {
    ...{ target: "es2022", module: "nodenext", rootDir: "src", outDir: "dist", types: ["node"] },
    ...{ skipLibCheck: true, ...options },
  };
  const root = tempProject({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files,
  });
  installInto(root);
  const transformer = new Transformer();
  const newLoader = () => projectLoader(loaderSetupOf(new Project(root)), transformer);

  async function byLoader(): Promise<unknown> {
    return Object(await newLoader().load("src/main.ts")).result;
  }

  async function byTsc(): Promise<unknown> {
    const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    ts.createProgram(fileNames, { ...options, configFilePath: `${root}/tsconfig.json` }).emit();
    const print = `import("./dist/main.js").then((it) => console.log(JSON.stringify(it.result)))`;
    const { stdout, stderr } = await startNode(root, ["-e", print]).ended;
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  return { root, transformer, newLoader, byLoader, byTsc };
}
