import { expect, test } from "vitest";
import { REPORT_MARK } from "../../src/watch/messages.js";
import { Transcript } from "../../src/watch/transcript.js";

function read(chunks: string[]) {
  const seen: string[] = [];
  const transcript = new Transcript({
    onLine: (stream, text) => seen.push(`${stream} ${text}`),
    onReport: ({ type }) => seen.push(type),
  });
  for (const chunk of chunks) transcript.readStdout(chunk);
  transcript.end();
  return seen;
}

test("lines and reports come out the same wherever the chunks are cut", () => {
  const text =
    `half${REPORT_MARK}{"type":"exiting"}\n a line\r\n` +
    `${REPORT_MARK}{"type":"stderr","text":"oh\\n"}\n${REPORT_MARK}{broken\nno \0 end`;
  for (let cut = 0; cut <= text.length; cut++) {
    expect(read([text.slice(0, cut), text.slice(cut)])).toEqual([
      "exiting",
      "stdout half a line",
      "stderr oh",
      "stdout no \0 end",
    ]);
  }
});

test("an endless line is cut", () => {
  const [line] = read(Array(100).fill("x".repeat(1000)));
  expect(line).toBe(`stdout ${"x".repeat(4000)}…`);
});
