import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { program } from "../../src/cli/program.js";
import { beanscope } from "../support/command.js";
import { tempRepository } from "../support/git.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";

/**
 * Each file of the project notes that it was loaded, outside the project. The plan can start, and
 * has a warning that makes the commands search for a fix.
 */
function telltale() {
  const log = path.join(tempProject({ log: "" }), "log");
  const notes = (name: string) =>
    `import fs from "node:fs"; fs.appendFileSync(${JSON.stringify(log)}, "${name} ");`;
  const dir = tempRepository({
    "src/app/extensions.ts": ts`
      ${notes("extensions")}
      export class None implements TypeFilter { match() { return false; } }
      export class Always implements Condition { matches() { return true; } }
      export class Selector implements ImportSelector { selectImports() { return []; } }
      export class Registrar implements ImportBeanDefinitionRegistrar { registerBeanDefinitions() {} }
      export class Names implements BeanNameGenerator {
        generateBeanName({ simpleName }: ClassMetadata) { return simpleName; }
      }
      @Component export class Processor implements BeanFactoryPostProcessor { postProcessBeanFactory() {} }`,
    "src/app/App.ts": ts`
      ${notes("application")}
      import { Always, Names, None, Registrar, Selector } from "./extensions";
      import type { Tax } from "../billing/Tax";
      @Application @Conditional(Always) @Import([Selector, Registrar])
      @ComponentScan({ nameGenerator: Names, excludeFilters: { type: FilterType.CUSTOM, classes: None } })
      export class App {}
      @Service @Lazy export class Checkout { constructor(tax: Tax) {} }`,
    "src/billing/Tax.ts": ts`${notes("application")} @Service export class Tax {}`,
  });
  const loaded = () => [...new Set(fs.readFileSync(log, "utf8").match(/\w+/g))];
  return { dir, loaded };
}

const planning = [
  ["report", "--json"],
  ["check"],
  ["why", "Tax"],
  ["graph"],
  ["diff", "HEAD"],
  ["fix", "--write"],
  ["run", "--once"],
];
const neverRunning = ["build", "init"];

test("every command is listed here", () => {
  const names = program().commands.map((command) => command.name());
  expect(names.sort()).toEqual([...planning.map(([name]) => name), ...neverRunning].sort());
});

describe.each(planning.map((args) => [args[0], args] as const))("%s", (_, args) => {
  test.each([
    ["--no-exec", []],
    ["--no-run", ["extensions"]],
  ])("with %s loads only %j", async (flag, expected) => {
    const { dir, loaded } = telltale();
    const { status, stderr } = await beanscope(dir, ...args, flag);
    expect(status, stderr).toBe(0);
    expect(loaded()).toEqual(expected);
  });
});

test.each(neverRunning)("%s loads nothing, even without a flag", async (command) => {
  const { dir, loaded } = telltale();
  const { status, stderr } = await beanscope(dir, command);
  expect(status, stderr).toBe(0);
  expect(loaded()).toEqual([]);
});

test("run, without either, loads the application too", async () => {
  const { dir, loaded } = telltale();
  await beanscope(dir, "run", "--once");
  expect(loaded()).toEqual(["extensions", "application"]);
});

test("a flag holds when it comes before the command", async () => {
  const { dir, loaded } = telltale();
  expect(await beanscope(dir, "--no-exec", "run")).toMatchObject({ status: 0 });
  expect(loaded()).toEqual([]);
});

test.each([
  ["--no-exec", "no fix can be verified", []],
  ["--no-run", "Verified: adds", ["extensions"]],
])(
  "%s holds in the explorer, through a search for fixes, a restart and a what-if",
  async (flag, outcome, expected) => {
    const { dir, loaded } = telltale();
    const terminal = await exploreInTerminal(dir, { args: [flag] });
    await terminal.until(/\d beans/);
    terminal.press("/Tax\rf");
    await terminal.until(outcome);
    terminal.press("\x1b");
    await terminal.until("w what-if");
    terminal.press("rwdev\r");
    await terminal.until("WHAT-IF +0 -0");
    terminal.press("q");
    await terminal.backInShell();
    expect(loaded()).toEqual(expected);
  },
);
