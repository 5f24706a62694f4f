import { expect, test } from "vitest";
import { editorArguments } from "../../components/terminal/editor.js";
import { endOfWholeInputs, parseInputs } from "../../components/terminal/input.js";
import { looksIn } from "../../components/text/looks.js";

test("keys that arrive together are told apart", () => {
  expect(parseInputs("j\x1b[A\x1bOB\x1b[5;2~注\x03\x1b[<64;3;2M\x1b[99x\x1b")).toEqual([
    ...["j", "up", "down", "page-up", "注", "ctrl-c"].map((key) => ({ kind: "key", key })),
    { kind: "mouse", button: "wheel-up", x: 2, y: 1 },
    { kind: "key", key: "escape" },
  ]);
});

test.each(["\x1b", "\x1b[<65;1", "\x1b[200~half a paste\x1b[20"])(
  "the unfinished %j waits for the next read",
  (tail) => expect(endOfWholeInputs(`j\x1b[A${tail}`)).toBe(4),
);

test.each([
  ["vim", "+7 a.ts"],
  ["/usr/bin/nano -w", "+7,3 a.ts"],
  ["emacsclient -t", "+7:3 a.ts"],
  ["code --wait", "--goto a.ts:7:3"],
  ["/home/me/code/bin/nvim", "+7 a.ts"],
])("%s is told the place in its own way", (editor, expected) => {
  expect(editorArguments(editor, { file: "a.ts", line: 7, column: 3 }).join(" ")).toBe(expected);
});

test.each([
  [{}, false],
  [{ LANG: "en_GB.utf8" }, false],
  [{ LANG: "de_DE.ISO-8859-1" }, true],
  [{ LANG: "C.UTF-8", LC_ALL: "C" }, true],
])("with %j, ASCII only is %s", (variables, isAscii) => {
  expect(looksIn(variables).isAscii).toBe(isAscii);
});
