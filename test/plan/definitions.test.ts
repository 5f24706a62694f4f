import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";

const from = (body: string, files = {}) =>
  planned({ ...files, "src/app/App.ts": ts`${body}` }, { entries: ["App"] });

describe("a bean method", () => {
  test("has its declared type, a promise's value, or that of a plain `new`", async () => {
    const { plan } = await from(`
      interface Store<T> {}
      class Memory<T> implements Store<T> {}
      @Configuration export class App {
        @Bean declared(): Store<string> { return new Memory(); }
        @Bean async awaited(): Promise<Memory<number>> { return new Memory(); }
        @Bean(["plain", "alias"]) inferred() { return new Memory<Date>(); }
      }`);
    expect(plan.definitions.slice(1)).toMatchObject([
      { name: "declared", type: { name: "app.Store", args: [{ name: "string" }] } },
      { name: "awaited", type: { name: "app.Memory", args: [{ name: "number" }] }, isAsync: true },
      { name: "plain", aliases: ["alias"], type: { name: "app.Memory", args: [{ name: "Date" }] } },
    ]);
  });

  test("with no visible type is told what to write", async () => {
    const { messages } = await from(
      `@Configuration export class App { @Bean pool() { return connect(); } }`,
    );
    expect(messages).toMatchInlineSnapshot(`
      "error untyped-bean-method: App.pool() does not say what it returns, so its bean has no type

        src/app/App.ts:2
        2 │ @Configuration export class App { @Bean pool() { return connect(); } }
          │                                         ^^^^

        Its type is not plain to see: no declaration of connect can be read.

        Declare its return type."
    `);
  });

  test("may be static or inherited, and takes laziness from its class", async () => {
    const { beans, bean } = await from(`
      abstract class Base<T> { @Bean inherited(): T { return this.make(); } @Bean replaced(): Date {} }
      @Configuration @Lazy export class App extends Base<RegExp> {
        @Bean @Lazy(false) static early(): Date {}
        @Bean @Primary replaced(): Date {}
      }`);
    expect(beans).toEqual(["app", "early", "replaced", "inherited"]);
    expect(bean("early")).toMatchObject({ lazy: false, maker: { kind: "static-method" } });
    expect(bean("inherited")).toMatchObject({ lazy: true, type: { name: "RegExp" } });
    expect(bean("replaced").primary).toBe(true);
  });

  test("replaces a scanned class of its name, in its place, with a warning", async () => {
    const { beans, verdicts, messages } = await from(`
@Service export class Clock {}
@Service export class Other {}
@Application export class App { @Bean clock(): Date {} }`);
    expect([beans, verdicts.Clock]).toEqual([["app", "clock", "other"], "overridden"]);
    expect(messages).toMatchInlineSnapshot(`
      "warning overridden-bean: App.clock() replaces Clock as the bean clock

        src/app/App.ts:4
        4 │ @Application export class App { @Bean clock(): Date {} }
          │                                       ^^^^^

        The definition that is dropped (src/app/App.ts:2).

        If both are wanted, give one another name."
    `);
  });

  test("makes its class count as registered", async () => {
    const { verdicts, why } = await from(
      `export class Pool {}\n@Application export class App { @Bean main(): Pool {} }`,
    );
    expect(verdicts.Pool).toBe("registered");
    expect(why("Pool")).toContain("App.main() makes one, as the bean main");
  });

  test.each([
    [
      `@Bean({ initMethod: "opn" }) pool(): Pool {}`,
      "unknown-member",
      "Pool has no method opn() for the init method of pool",
    ],
    [
      `@Bean @Scope("prototyp") pool(): Pool {}`,
      "unknown-scope",
      `pool has the scope "prototyp", and there is no such scope`,
    ],
    [
      `@Bean @DependsOn("db") pool(): Pool {}`,
      "missing-bean",
      "App.pool() depends on db, and there is no bean of that name",
    ],
    [
      `@Bean app(): Pool {}`,
      "name-conflict",
      "App.app() would be the bean app, which is the name of its own class's bean",
    ],
    [
      `@Bean a(): Pool { return this.b(); } @Bean @Profile("x") b(): Pool {}`,
      "missing-bean",
      "App.a() calls for b, and there is no bean of that name",
    ],
  ])("%s is an error", async (method, code, message) => {
    const { plan } = await from(
      `class Pool { open() {} }\n@Configuration export class App { ${method} }`,
    );
    expect(plan.problems).toMatchObject([{ severity: "error", code, message }]);
  });
});

describe("@Import", () => {
  const colours = {
    "src/paint/colours.ts":
      "export class Red {} export class Green {} export class Blue {} export class Black {}",
  };

  test("takes classes, selectors, deferred selectors and registrars, each at its time", async () => {
    const { beans, why } = await from(
      `
      import { Black, Blue, Green, Red } from "../paint/colours";
      export class Now implements ImportSelector { selectImports() { return [Green]; } }
      export class Later implements DeferredImportSelector { selectImports() { return ["paint.Blue"]; } }
      export class Registrar implements ImportBeanDefinitionRegistrar {
        registerBeanDefinitions(_, registry: BeanDefinitionRegistry) { registry.registerBeanDefinition("ink", { beanClass: Black }); }
      }
      @Import([Later, Registrar, Now, Red]) export class App { @Bean own(): Date {} }`,
      colours,
    );
    expect(beans).toEqual(["app", "paint.Green", "paint.Red", "own", "ink", "paint.Blue"]);
    expect(why("Green")).toContain("imported by App, through the selector Now");
    expect(why("Black")).toMatch(
      /registered as ink, by the registrar Registrar +src\/app\/App.ts:6/,
    );
  });

  test("hands an @Enable annotation's attributes to its registrar", async () => {
    const { context } = await started(
      {
        "src/App.ts": ts`
        export class Cache { size = 0; label = ""; }
        export class Caches implements ImportBeanDefinitionRegistrar {
          constructor(private environment: Environment) {}
          registerBeanDefinitions(importing: ClassMetadata, registry: BeanDefinitionRegistry) {
            const { names, size } = importing.getAnnotationAttributes(EnableCaches);
            for (const name of names) {
              const label = this.environment.getProperty("prefix") + "\${suffix:!}";
              registry.registerBeanDefinition(name, { beanClass: Cache, properties: { size, label } });
            }
          }
        }
        export const EnableCaches = defineAnnotation<{ names: string[]; size: number }>(Import(Caches));
        @Application @EnableCaches({ names: ["a", "b"], size: 8 }) export class App {}`,
      },
      { properties: { prefix: "c" } },
    );
    expect(context.getBeanDefinitionNames()).toEqual(["app", "a", "b"]);
    expect(context.getBean("b")).toEqual({ size: 8, label: "c!" });
  });

  test("of a class whose importer fails its condition is explained by that", async () => {
    const { verdicts, why } = await from(
      `
      import { Red } from "../paint/colours";
      @Configuration @Profile("paint") @Import(Red) export class Paint {}
      @Application export class App {}`,
      colours,
    );
    expect(verdicts.Red).toBe("condition-failed");
    expect(why("Red")).toContain("Paint, which imports Red, is not a bean");
  });

  test("in a circle is an error that shows the circle", async () => {
    const { plan } = await from(
      `@Import(B) export class A {}\n@Import(A) export class B {}\n@Import(A) export class App {}`,
    );
    expect(plan.problems).toMatchObject([
      { code: "circular-import", notes: [{ reason: "A imports B" }, { reason: "B imports A" }] },
    ]);
  });

  test.each([
    [`class A {}`, "unusable-class", "app.A cannot be imported: it is not exported"],
    [`export abstract class A {}`, "unusable-class", "app.A cannot be imported: it is abstract"],
    [
      `export class A implements ImportSelector { selectImports() { return ["no.Such"]; } }`,
      "unknown-class",
      "no.Such cannot be imported by the selector A: the project has no such class",
    ],
  ])("of `%s` is an error", async (declaration, code, message) => {
    expect(
      (await from(`${declaration}\n@Import(A) export class App {}`)).plan.problems,
    ).toMatchObject([{ code, message }]);
  });
});

test("@PropertySource ranks below the application files, and a missing one is an error", async () => {
  const { bean, plan } = await from(
    `@PropertySource(["classpath:extra.properties", "gone.yml"]) @PropertySource({ value: "maybe.yml", ignoreResourceNotFound: true })
     export class App { constructor(a: Value<string, "\${a}">, b: Value<string, "\${b}">) {} }`,
    {
      "resources/extra.properties": "a=extra\nb=extra",
      "resources/application.properties": "a=main",
    },
  );
  expect(bean("app").parameters.map(({ reason }) => reason)).toEqual([
    `a is "main" (resources/application.properties:1)`,
    `b is "extra" (resources/extra.properties:2)`,
  ]);
  expect(plan.problems).toMatchObject([
    { code: "missing-resource", message: "there is no file gone.yml" },
  ]);
});

test("post-processors change the definitions while planning, and the plan shows it", async () => {
  const { beans, bean, verdicts, why, wiring } = await from(`
    export class Added {}
    @Service export class Dropped {}
    @Service export class Slow { constructor(added: Added) {} }
    export class Tuner implements BeanFactoryPostProcessor {
      async postProcessBeanFactory(registry: BeanDefinitionRegistry) {
        await null;
        for (const name of ["slow", "added"]) registry.getBeanDefinition(name).lazy = true;
      }
    }
    @Component export class Adder implements BeanDefinitionRegistryPostProcessor {
      postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry) {
        registry.registerBeanDefinition("added", { beanClass: Added, scope: "prototype" });
        registry.registerAlias("added", "extra");
        registry.removeBeanDefinition("dropped");
      }
    }
    @Application export class App { @Bean static tuner(): Tuner { return new Tuner(); } }`);
  expect(beans).toEqual(["app", "slow", "adder", "tuner", "added"]);
  expect(bean("added")).toMatchObject({ scope: "prototype", lazy: true, aliases: ["extra"] });
  expect(wiring("slow")).toEqual({ added: ["added"] });
  expect(verdicts.Dropped).toBe("overridden");
  expect(why("Slow")).toMatch(/the post-processor App.tuner\(\) changes lazy +src\/app\/App.ts:8/);
});
