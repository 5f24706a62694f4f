import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

test("the built command, which loads ts-morph late, can type-check a fix", async () => {
  const dir = tempProject({
    "src/App.ts": ts`
      export interface Port { go(): void }
      @Component() export class Fits { go(): void {} }
      @Component() export class Misfits { go(_needed: string): void {} }
      @Application() export class App { constructor(readonly port: Port) {} }`,
  });
  const { stdout } = await beanscope(dir, "fix");
  expect(stdout).toContain("choice 1: declare that Fits implements Port.");
  expect(stdout).not.toContain("Misfits implements");
});
