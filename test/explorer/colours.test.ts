import { expect, test } from "vitest";
import { Colours } from "../../src/watch/colours.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";

test.each([
  ["\x1b[1;31mab\x1b[39mc\x1b[md", "1;31:ab 1:c :d"],
  ["\x1b[38;5;200;48;2;1;2;255ma\x1b[00mb", "38;5;200;48;2;1;2;255:a :b"],
  ["\x1b[01;032ma\x1b[22mb", "1;32:a 32:b"],
  ["\x1b[8ma\x1b[5;31mb", ":\x1b[8ma\x1b[5;31mb"],
  ["\x1b[38;5;256ma\x1b[38;2;1mb", ":\x1b[38;5;256ma\x1b[38;2;1mb"],
  ["\x1b[2J\x1b[32m\x1b]0;title\x07", ":\x1b[2J 32:\x1b]0;title\x07"],
])("the stretches of %j", (line, expected) => {
  const stretches = new Colours().stretchesOf(line);
  expect(stretches.map(({ style, text }) => `${style}:${text}`).join(" ")).toBe(expected);
});

const app = {
  "resources/application.properties": "db.password=hunter2hunter2",
  "src/App.ts": ts`
    @Application export class App {
      constructor() {
        console.log("\x1b[35mfirst\nsecond\x1b[0m plain \x1b[2Jkept");
        console.log("\x1b[31mhunter2\x1b[32mhunter2\x1b[0m");
        console.log(4711);
      }
    }`,
};

async function coloursOnScreen(env: NodeJS.ProcessEnv) {
  const terminal = await exploreInTerminal(tempProject(app), { env });
  await terminal.until("● ready");
  terminal.press("7");
  const frame = await terminal.until("second plain \\x1b[2Jkept", "******", "4711", "first");
  expect(frame).not.toContain("hunter2");
  const rows = frame.split("\n");
  return ["first", "second", "plain", "kept", "4711"].map((word) => {
    const row = rows.findIndex((each) => each.includes(word));
    return terminal.emulator.buffer.active
      .getLine(row)
      .getCell(rows[row].indexOf(word))
      .getFgColor();
  });
}

test("Events shows the application's colours, every other sequence as text, and no secret", async () => {
  const [magenta, yellow, none] = [5, 3, -1];
  expect(await coloursOnScreen({})).toEqual([magenta, magenta, none, none, yellow]);
  expect(await coloursOnScreen({ NO_COLOR: "1" })).toEqual(Array(5).fill(none));
});

test.each([{ NO_COLOR: "" }, { NODE_DISABLE_COLORS: "1" }])(
  "with %j, the application is not forced to colour, of which Node would warn",
  async (env) => {
    const [magenta, none] = [5, -1];
    expect(await coloursOnScreen(env)).toEqual([magenta, magenta, none, none, none]);
  },
);
