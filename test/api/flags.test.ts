import { expect, test } from "vitest";
import { program } from "../../src/cli/program.js";

function helpTexts() {
  const root = program();
  return [root, ...root.commands].map((command) => {
    let text = "";
    command.configureOutput({
      writeOut: (part) => (text += part),
      getOutHelpWidth: () => 100,
      getOutHasColors: () => false,
    });
    command.outputHelp();
    return { name: command.parent ? command.name() : "", text };
  });
}

test("the commands and their flags are as published", async () => {
  const all = helpTexts().map(({ text }) => text);
  await expect(all.join(`\n${"-".repeat(100)}\n\n`)).toMatchFileSnapshot("snapshots/help.txt");
});

test.each(helpTexts())("the help of beanscope $name ends with an example", ({ name, text }) => {
  expect(text).toMatch(RegExp(`\nExample:\n  beanscope ${name}.*\n$`));
});
