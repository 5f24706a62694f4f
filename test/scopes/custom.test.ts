import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, withApplication } from "../support/plan.js";

const files = (body: string) => ({ "src/App.ts": withApplication(body) });

const tenants = `
@Component @DefinesScope("tenant") export class Tenants implements CustomScope {
  key;
  currentKey() { return this.key; }
  @PreDestroy stop() { log("tenants"); }
}`;
const settings = `
@Component @Scope({ scopeName: "tenant", proxyMode: "targetClass" }) export class Settings {
  colour = "none";
  @PreDestroy stop() { log(this.colour); }
}`;

test("each key has its own beans, until it is ended or the context closes", async () => {
  const { context, logged, codes } = await started(files(settings + tenants));
  const [scope, proxy] = [context.getBean("tenants"), context.getBean("settings")];
  expect(codes).toEqual([]);
  expect(() => proxy.colour).toThrowErrorMatchingInlineSnapshot(
    `[InactiveScopeError: settings has the scope "tenant", and it is not active here: tenants.currentKey() gives nothing]`,
  );
  for (const [key, colour] of [
    [0, "red"],
    ["b", "blue"],
  ]) {
    scope.key = key;
    proxy.colour = colour;
  }
  await context.endScope("tenant", 0);
  await context.endScope("tenant", 0);
  expect([logged, proxy.colour]).toEqual([["red"], "blue"]);
  scope.key = 0;
  expect(proxy.colour).toBe("none");
  await expect(context.endScope("request", 0)).rejects.toThrowErrorMatchingInlineSnapshot(
    `[Error: the scope "request" cannot be ended: no bean has @DefinesScope("request")]`,
  );
  await context.close();
  expect(logged).toEqual(["red", "blue", "none", "tenants"]);
});

test("a bean method may define a scope, and the plan knows it with no code run", async () => {
  const { codes, plan } = await planned(
    files(`${settings}
      export class Fixed implements CustomScope { currentKey() { return 1; } }
      @Configuration export class Config { @Bean @DefinesScope("tenant") fixed(): Fixed { return new Fixed(); } }`),
    { exec: false },
  );
  expect([codes, plan.scopes.custom]).toEqual([[], [{ name: "tenant", bean: "fixed" }]]);
});

test("an unknown scope gets a suggestion, or the reason why its definer is no bean", async () => {
  const { messages } = await planned(
    files(`${tenants}
@Component @Scope("tenent") export class A {}
@Component @Scope("flash") export class B {}
@Component @Scope("job") export class C {}
@DefinesScope("job") export class Jobs implements CustomScope {}`),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error unknown-scope: a has the scope "tenent", and there is no such scope

      src/App.ts:9
      9 │ @Component @Scope("tenent") export class A {}
        │                                          ^

      Did you mean "tenant"?

    error unknown-scope: b has the scope "flash", and there is no such scope

      src/App.ts:10
      10 │ @Component @Scope("flash") export class B {}
         │                                         ^

      The scopes are "singleton", "prototype", "request", "session" and "tenant". A bean with @DefinesScope("flash") would add this one.

    error unknown-scope: c has the scope "job", and there is no such scope

      src/App.ts:11
      11 │ @Component @Scope("job") export class C {}
         │                                       ^

      Jobs would define it, but is no bean: no filter takes it (src/App.ts:12)."
  `);
});

test("a bean that cannot define its scope says why", async () => {
  const { plan } = await planned(
    files(`${tenants}
@Component @DefinesScope("tenant") export class Again implements CustomScope {}
@Component @DefinesScope("request") export class Mine implements CustomScope {}
@Component @DefinesScope("job") @Scope("prototype") export class Many implements CustomScope {}
@Component @DefinesScope("step") export class Shape { currentKey() {} }`),
  );
  expect(plan.problems.map(({ code, message, advice }) => `${code}: ${message}. ${advice}`))
    .toMatchInlineSnapshot(`
    [
      "invalid-scope: Again cannot define the scope "tenant": tenants defines it already. Rename one of the scopes, or keep only one of the beans.",
      "invalid-scope: Mine cannot define the scope "request": that one is built in. Choose another name.",
      "invalid-scope: Many cannot define the scope "job": its own scope is "prototype". Make it a singleton.",
      "invalid-scope: Shape cannot define the scope "step": Shape is not a CustomScope. Declare that it implements CustomScope, and give it a currentKey() method.",
    ]
  `);
});

test("a definer that needs a bean of its own scope is a cycle", async () => {
  const { plan } = await planned(
    files(`
@Component @DefinesScope("job") export class Jobs implements CustomScope { constructor(step: Step) {} }
@Component @Scope("job") export class Step {}`),
  );
  expect(plan.problems[0]).toMatchObject({
    severity: "error",
    message: "jobs needs itself before it can exist: jobs → step → jobs",
  });
});
