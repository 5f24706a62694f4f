import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import FrameOutput from "../../components/terminal/frame-output.js";

const { default: InkOutput } = await import(path.resolve("node_modules/ink/build/output.js"));
const bold = (line: string) => `\x1b[1m${line}\x1b[22m`;

test("rows are joined as Ink joins them, also after wide, combined and painted text", () => {
  const [ours, inks] = [FrameOutput, InkOutput].map((Output) => {
    const output = new Output({ width: 30, height: 4 });
    output.write(12, 0, "│right\n│ side", { transformers: [] });
    output.write(0, 0, "注文 größe\n🙂 ok", { transformers: [bold] });
    output.write(3, 3, "last  \nbelow the screen", { transformers: [] });
    return output.get();
  });
  expect(stripVTControlCharacters(ours.output).split("\n")).toEqual([
    "注文 größe  │right",
    "🙂 ok       │ side",
    "",
    "   last",
  ]);
  expect(ours).toEqual(inks);
});
