// The built package reads facts with a part of TypeScript. All other tests here use the whole of it.
import fs from "node:fs";
import { createRequire } from "node:module";
import { ts } from "ts-morph";
import { expect, test } from "vitest";

const part = createRequire(import.meta.url)("../../dist/parser.cjs");

const sources = ["src/model", "src/source/syntax", "components", "fixtures/shop/src"].flatMap(
  (dir) =>
    fs
      .readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => [file, fs.readFileSync(`${dir}/${file}`, "utf8")]),
);

function outline(compiler, source) {
  const nodes = [];
  const visit = (node) => {
    const { line } = source.getLineAndCharacterOfPosition(node.getStart(source));
    nodes.push([node.kind, node.flags, line, node.end, node === source ? "" : node.text].join());
    compiler.forEachChild(node, visit);
  };
  visit(source);
  const faults = source.parseDiagnostics.map(({ start, messageText }) => [start, messageText]);
  return { nodes: nodes.join("\n"), faults };
}

function parsed(compiler, file, text) {
  return outline(compiler, compiler.createSourceFile(file, text, compiler.ScriptTarget.Latest));
}

test("gives the trees that the whole compiler gives", () => {
  expect(sources.length).toBeGreaterThan(100);
  for (const [file, text] of sources)
    expect(parsed(part, file, text)).toEqual(parsed(ts, file, text));
});

test("words the faults of damaged files as the whole compiler does", () => {
  const debris = ["}", "(", "`", '"', "/*", "<", "@", "#", "\\u{", "0b2", "1__0", "class ", "/["];
  const messages = new Set();
  for (const [index, [file, text]] of sources.entries()) {
    for (const share of [0.3, 0.6, 0.9]) {
      const at = Math.floor(text.length * share);
      const damaged = text.slice(0, at) + debris[(index + at) % debris.length] + text.slice(at + 3);
      const expected = parsed(ts, file, damaged);
      expect(parsed(part, file, damaged)).toEqual(expected);
      for (const [, message] of expected.faults) messages.add(message);
    }
  }
  expect(messages.size).toBeGreaterThan(25);
});

test.each(['{ "a": [1, -2, null,], /* b */ }', "{ a: 'b' }", '{ "a": b }', "[", '{ "a" 1 }', ""])(
  "reads the JSON %s as the whole compiler does",
  (text) => {
    const read = (compiler) => ({
      ...outline(compiler, compiler.parseJsonText("a.json", text)),
      config: compiler.parseConfigFileTextToJson("a.json", text).config,
    });
    expect(read(part)).toEqual(read(ts));
  },
);

test("has every message that its code names", () => {
  const code = fs.readFileSync("dist/parser.cjs", "utf8").replaceAll("\n", "");
  const named = new Set(code.match(/(?<=\bDiagnostics\.)[A-Z_]\w*/g));
  expect(named.size).toBeGreaterThan(100);
  expect([...named].filter((name) => !code.includes(`${name}:diag(`))).toEqual([]);
});
