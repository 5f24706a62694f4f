import { describe, expect, it } from "vitest";
import { decodeProperties, decodeText, decodeXml } from "../../src/source/decode.js";

const text = "name = café 中文\r\n";
const utf16le = (content: string) => Buffer.from(content, "utf16le");
const latin1 = (content: string) => Buffer.from(content, "latin1");

describe.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", utf16le(text)],
  ["UTF-16LE with a mark", utf16le(`\ufeff${text}`)],
  ["UTF-16BE", utf16le(text).swap16()],
  ["UTF-16BE with a mark", utf16le(`\ufeff${text}`).swap16()],
])("%s", (_, bytes) => {
  it("reads the same in every kind of file", () => {
    expect(decodeText(bytes)).toBe(text);
    expect(decodeProperties(bytes)).toBe(text);
    expect(decodeXml("a.xml", bytes)).toEqual({ text });
  });
});

it("takes neither an empty file nor one stray zero for UTF-16", () => {
  expect(decodeText(new Uint8Array())).toBe("");
  expect(decodeText(Buffer.from('const zero = "\0";'))).toBe('const zero = "\0";');
});

it("reads properties that are not UTF-8 as Latin-1, with Windows' additions", () => {
  expect(decodeProperties(latin1("a=caf\xe9 \x80 \x93\x9f"))).toBe("a=café € “Ÿ");
});

it("keeps the UTF-8 lines of properties that have a Latin-1 line", () => {
  expect(decodeProperties(latin1("# caf\xe9\r\na=caf\xc3\xa9"))).toBe("# café\r\na=café");
});

describe("XML", () => {
  const declaring = (encoding: string) => `<?xml version="1.0" encoding='${encoding}'?>\n`;

  it.each([
    ["GBK", "\xd6\xd0\xce\xc4", "中文"],
    ["ISO-8859-1", "caf\xe9", "café"],
    ["UTF-16", "caf\xc3\xa9", "café"],
  ])("is read when it declares %s", (encoding, body, expected) => {
    expect(decodeXml("a.xml", latin1(declaring(encoding) + body))).toEqual({
      text: declaring(encoding) + expected,
    });
  });

  it("trusts the byte-order mark over the declaration", () => {
    const xml = `${declaring("GBK")}中文`;
    expect(decodeXml("a.xml", Buffer.from(`\ufeff${xml}`))).toEqual({ text: xml });
  });

  it("points at an unknown encoding", () => {
    expect(decodeXml("a.xml", latin1(declaring("elvish")))).toMatchObject({
      fault: {
        message: 'The declared encoding "elvish" is unknown',
        at: { file: "a.xml", line: 1, column: 31, length: 6 },
      },
    });
  });

  it("points at invalid bytes", () => {
    expect(decodeXml("a.xml", latin1("<a>\ncaf\xe9</a>"))).toMatchObject({
      fault: { message: "The file is not valid UTF-8", at: { line: 2, column: 4 } },
    });
  });
});
