// What users can import. `"./x"` in the `exports` of package.json is built from src/x.ts.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));

/** The source of each, by its name in dist/. */
export const publicEntries = Object.fromEntries(
  Object.keys(exports)
    .filter((key) => key !== "./package.json")
    .map((key) => (key === "." ? "index" : key.slice("./".length)))
    .map((name) => [name, `src/${name}.ts`]),
);

/**
 * `require` gets the ES module itself, so that there is one container. The declarations are marked
 * as CommonJS, which both kinds of project may import, so that there is one of each type too.
 * @returns {void}
 */
export function writeEntryFiles() {
  for (const name of Object.keys(publicEntries)) {
    // tsx turns a required .js file into a second, CommonJS copy. One with no extension it leaves alone.
    fs.writeFileSync(`dist/${name}-esm`, `export * from "./${name}.js";\n`);
    // The `require` that a .cts file gets under a loader cannot link an ES module on Node 20.
    fs.writeFileSync(`dist/${name}.cjs`, `module.exports = module.require("./${name}-esm");\n`);
    for (const extension of ["d.ts", "d.cts"])
      fs.writeFileSync(`dist/${name}.${extension}`, `export * from "./types/${name}.js";\n`);
  }
  fs.writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
}

/**
 * Only those that the entries lead to: the rest is no part of the API.
 * @returns {void}
 */
export function writeDeclarations() {
  const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(Object.values(publicEntries), options);
  const wanted = new Set(Object.values(publicEntries));
  for (const file of wanted) {
    const { diagnostics } = program.emit(program.getSourceFile(file), (target, text) => {
      ts.sys.writeFile(target, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith("."))
          wanted.add(path.posix.join(file, "..", fileName).replace(/\.js$/, ".ts"));
    });
    for (const { messageText } of diagnostics)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
  }
}
