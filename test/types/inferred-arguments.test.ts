import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { installInto } from "../support/install.js";
import { planned, ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const project = (made: string, wanted: string) => ({
  "src/App.ts": ts`
    export class Repo<T> { constructor(readonly of: new () => T) {} }
    export class User { name = ""; }
    export class Order { total = 0; }
    @Application export class App { @Bean() users() { return ${made}; } }
    @Service export class Orders { constructor(repo: ${wanted}) {} }`,
});

test.each([
  ["new Repo(User)", "Repo<Order>", ["warning untyped-bean-method"]],
  ["new Repo(User)", "Repo<Order>[]", ["warning untyped-bean-method"]],
  ["new Repo(User)", "Repo<unknown>", []],
  ["new Repo<User>(User)", "Repo<User>", []],
  ["new Repo<User>(User)", "Repo<Order>", ["error missing-bean"]],
])("%s for a %s gives %j", async (made, wanted, codes) => {
  expect((await planned(project(made, wanted))).codes).toEqual(codes);
});

test("the fix writes the type arguments that the compiler infers", async () => {
  const dir = tempProject(project("new Repo(User)", "Repo<User>"));
  installInto(dir);
  expect((await beanscope(dir, "fix", "--write")).stdout).toContain("users(): Repo<User> {");
  expect((await beanscope(dir, "check", "--strict")).status).toBe(0);
});
