// Writes the examples as projects, with the imports that they leave out, and type-checks them together.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { vitestConfig } from "../../src/cli/init/starter.js";
import { repository } from "../support/command.js";
import { link } from "../support/install.js";
import { writeFiles } from "../support/project.js";
import type { Example } from "./examples.js";

const compilerOptions = {
  target: "es2023",
  lib: ["es2023", "esnext.disposable"],
  module: "nodenext",
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "dist",
};

export function sourcesIn(dir: string) {
  return ts.sys.readDirectory(dir, [".ts", ".tsx", ".mts", ".cts"], ["**/node_modules"]);
}

/** Each name that the package exports, with the first entry point that does. */
export function publicNames() {
  const { exports } = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"));
  const entries = Object.entries<{ default?: string }>(exports).flatMap(
    ([key, { default: file }]) =>
      file
        ? [
            {
              from: path.posix.join("beanscope", key),
              file: path.join(repository, file.replace(/js$/, "d.ts")),
            },
          ]
        : [],
  );
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const names = new Map<string, string>();
  for (const { from, file } of entries.toReversed())
    for (const { name } of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
    ))
      names.set(name, from);
  return names;
}

export function writeExample(dir: string, example: Example, ours: Map<string, string>) {
  writeFiles(dir, {
    "package.json": '{ "name": "example", "type": "module" }',
    "vitest.config.mjs": vitestConfig,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  if (example.fixture) fs.cpSync(path.join(repository, example.fixture), dir, { recursive: true });
  writeFiles(dir, example.files);
  for (const file of ts.sys.readDirectory(
    dir,
    [".json"],
    ["**/node_modules"],
    ["*/**/package.json"],
  )) {
    const { name } = JSON.parse(fs.readFileSync(file, "utf8"));
    if (name) link(path.dirname(file), path.join(dir, "node_modules", name));
  }
  const sources = sourcesIn(dir).map((file) => ({ file, ...namesIn(file) }));
  for (const { file, text, used, declared } of sources) {
    if (!(path.relative(dir, file) in example.files) || file.endsWith(".d.ts")) continue;
    const imports = [...used]
      .filter((name) => !declared.has(name))
      .flatMap((name) => {
        const sibling = sources.find(({ exported }) => exported.has(name));
        const from = sibling ? specifier(file, sibling.file) : ours.get(name);
        return from ? [`import { ${name} } from "${from}"; `] : [];
      });
    fs.writeFileSync(file, imports.join("") + text);
  }
}

function specifier(from: string, to: string) {
  return `./${path.relative(path.dirname(from), to)}`
    .replace(/^\.\/(?=\.\.)/, "")
    .replace(/tsx?$/, "js");
}

function namesIn(file: string) {
  const text = fs.readFileSync(file, "utf8");
  const [used, declared, exported] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  (function visit(node: ts.Node) {
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const parent = node.parent as ts.NamedDeclaration;
    if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
    else if (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) exported.add(node.text);
    if (
      parent.name === node &&
      ts.findAncestor(parent.parent, isScope) === source &&
      !isMember(parent)
    )
      declared.add(node.text);
  })(source);
  return { text, used, declared, exported };
}

const isScope = (node: ts.Node) =>
  ts.isSourceFile(node) || ts.isFunctionLike(node) || ts.isBlock(node);
const isMember = (node: ts.Node) =>
  ts.isPropertyAccessExpression(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isClassElement(node) ||
  ts.isTypeElement(node);

/** The type errors of each project. There is one compile for each of the two decorator modes. */
export function typeErrors(root: string, dirs: string[]) {
  const isLegacy = (dir: string) =>
    /"experimentalDecorators": *true/.test(
      fs.readFileSync(path.join(dir, "tsconfig.json"), "utf8"),
    );
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const errors = new Map<string, string>();
  for (const experimentalDecorators of new Set(dirs.map(isLegacy))) {
    const group = dirs.filter((dir) => isLegacy(dir) === experimentalDecorators);
    const program = ts.createProgram(group.flatMap(sourcesIn), {
      ...options,
      rootDir: root,
      experimentalDecorators,
      moduleDetection: ts.ModuleDetectionKind.Force,
    });
    for (const dir of group) {
      const diagnostics = sourcesIn(dir)
        .map((file) => program.getSourceFile(file))
        .flatMap((file) => [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
        ]);
      const host = {
        getCurrentDirectory: () => dir,
        getCanonicalFileName: String,
        getNewLine: () => "\n",
      };
      errors.set(dir, ts.formatDiagnostics(diagnostics, host));
    }
  }
  return errors;
}
