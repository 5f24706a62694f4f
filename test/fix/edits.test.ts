import { describe, expect, test } from "vitest";
import { addToOption, removeValue } from "../../src/source/edits/arguments.js";
import { addExport } from "../../src/source/edits/declarations.js";
import { addDecorator } from "../../src/source/edits/decorators.js";
import type { Draft } from "../../src/source/edits/draft.js";
import { editSource } from "../../src/source/edits/edit-source.js";
import { locator, type Position } from "../../src/source/position.js";

type Edit = (draft: Draft, at: Position) => void;

function editedBytes(bytes: Uint8Array, marked: string, edit: Edit) {
  return editSource("a.ts", bytes, { verbatimModuleSyntax: true }, (draft) => {
    const { text } = draft.source;
    edit(draft, locator("a.ts", text)(text.lastIndexOf(marked), marked.length));
  });
}

/** The text after an edit at the last place where `marked` stands. */
function edited(text: string, marked: string, edit: Edit) {
  const bytes = editedBytes(Buffer.from(text), marked, edit);
  return bytes && Buffer.from(bytes).toString();
}

const markService: Edit = (draft, at) => addDecorator(draft, at, draft.ours("Service"));

describe("an import is added in the file's own manner", () => {
  test.each([
    [
      'import { Lazy, Value } from "beanscope";',
      'import { Lazy, Service, Value } from "beanscope";',
    ],
    [
      'import { Value, Lazy } from "beanscope";',
      'import { Value, Lazy, Service } from "beanscope";',
    ],
    [
      'import {\n\tLazy, // why\n} from "beanscope";',
      'import {\n\tLazy, // why\n\tService,\n} from "beanscope";',
    ],
    [
      'import {\n  Lazy // why\n} from "beanscope";',
      'import {\n  Lazy, // why\n  Service\n} from "beanscope";',
    ],
    ["import {a} from './a'", "import {Service} from 'beanscope'\nimport {a} from './a'"],
    [
      'import type { Provider } from "beanscope";',
      'import type { Provider } from "beanscope";\nimport { Service } from "beanscope";',
    ],
    [
      'import type { Provider, Service } from "beanscope";',
      'import { type Provider, Service } from "beanscope";',
    ],
    ['import { type Service } from "beanscope";', 'import { Service } from "beanscope";'],
    [
      "#!/usr/bin/env node\n// Licence\n\n/** Doc */",
      '#!/usr/bin/env node\n// Licence\n\nimport { Service } from "beanscope";\n\n/** Doc */',
    ],
  ])("%j", (before, after) => {
    expect(edited(`${before}\nclass A {}`, "A", markService)).toBe(
      `${after}\n@Service\nclass A {}`,
    );
  });

  test.each([
    ['import * as di from "beanscope";', "@di.Service\n"],
    ['import { Service as Managed } from "beanscope";', "@Managed\n"],
    ["interface Service {}", "@BeanscopeService\n"],
  ])("%s gives %j", (head, decorator) => {
    expect(edited(`${head}\nclass A {}`, "A", markService)).toContain(decorator);
  });
});

describe("all else in the file stays", () => {
  const [before, after] = [
    "// café ☕ 😀\r\n\r\nimport { Lazy } from 'beanscope';\r\n/* é */ @Lazy class A {}\r\n",
    "// café ☕ 😀\r\n\r\nimport { Lazy, Service } from 'beanscope';\r\n/* é */ @Lazy @Service class A {}\r\n",
  ];
  test.each<[string, (text: string) => Buffer]>([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
    ["Latin-1", (text) => Buffer.from(text.replace("☕ 😀", "äß\xf0\x9f"), "latin1")],
  ])("in %s", (_, encode) => {
    expect(Buffer.from(editedBytes(encode(before), "A", markService)!)).toEqual(encode(after));
  });

  test("when a list on several lines grows", () => {
    const widen: Edit = (draft) => {
      const at = { file: "a.ts", line: 1, column: 2, length: draft.source.text.indexOf(")") };
      addToOption(draft, { at, key: "b", isList: true }, [draft.quoted("it's")]);
    };
    expect(edited("@S({\r\n\ta: 'x', // why\r\n}) class A {}", "A", widen)).toBe(
      "@S({\r\n\ta: 'x', // why\r\n\tb: 'it\\'s',\r\n}) class A {}",
    );
  });

  test.each([
    ["[x, y]", "x", "[y]"],
    ["[x, y]", "y", "[x]"],
    ["[\n  x, // one\n  y,\n]", "y", "[\n  x, // one\n]"],
    ["[\n  x, // one\n  y\n]", "y", "[\n  x // one\n]"],
    ["[\n  // one\n  x,\n  y,\n]", "x", "[\n  // one\n  y,\n]"],
    ["{ a: 1, b: [y] }", "y", "{ a: 1 }"],
    ["{ b: [y] }", "y", ""],
    ["[{ b: y }]", "y", "[{}]"],
  ])("when %j loses %s", (before, marked, after) => {
    expect(edited(`@S(${before}) class A {}`, marked, removeValue)).toBe(`@S(${after}) class A {}`);
  });

  test.each([
    ["/** Doc */\n@S\nclass A {}", "/** Doc */\n@S\nexport class A {}"],
    ["const A = class {};", "export const A = class {};"],
    ["function f() { class A {} }", undefined],
  ])("when %j is exported", (before, after) => {
    expect(edited(before, "A", addExport)).toBe(after);
  });
});
