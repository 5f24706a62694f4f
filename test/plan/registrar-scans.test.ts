// A made-up library of HTTP clients, to show that any registrar gets what the mappers get.
import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";

const library = ts`
  export const Client = defineAnnotation();
  export const Get = defineAnnotation<string>();
  export class ClientFactory implements FactoryBean<object> {
    constructor(private type: any, private paths: object, private transport: Transport) {}
    getObject() {
      return Object.assign(Object.create(this.type.prototype), { paths: this.paths, transport: this.transport });
    }
  }
  export class Transport {}
  export class ClientRegistrar implements ImportBeanDefinitionRegistrar {
    registerBeanDefinitions(importing, registry, context) {
      for (const annotation of importing.getAnnotations(EnableClients)) {
        const { transport, excludeFilters } = annotation.attributes;
        context.scan({
          annotation,
          includeFilters: { classes: Client },
          excludeFilters,
          factory(type) {
            const paths = {};
            for (const method of type.getMethods()) {
              paths[method.methodName] = method.getAnnotationAttributes(Get)?.value;
              if (!method.isAnnotated(Get))
                context.report({ code: "no-path", message: method.methodName + " has no path", at: method.at, advice: "Add @Get." });
            }
            return {
              beanClass: ClientFactory,
              arguments: { type: { class: type.className }, paths: { value: paths }, transport: transport && { ref: transport } },
            };
          },
        });
      }
    }
  }
  export const EnableClients = defineAnnotation<any>(Import(ClientRegistrar));`;

const uses = `import { Client, EnableClients, Get, Transport } from "../http/library.js";\n`;
const stock = `${uses}@Client export abstract class Stock {\n  @Get("/stock") count(): number { return 0; }\n}`;

function shop(annotations: string, files: Record<string, string> = {}) {
  return {
    "src/http/library.ts": library,
    "src/remote/Stock.ts": stock,
    "src/app/App.ts": ts`${`${uses}import type { Stock } from "../remote/Stock.js";
${annotations}
export class App {
  @Bean @Primary fast(): Transport { return new Transport(); }
  @Bean slow(): Transport { return new Transport(); }
}
@Service export class Cart { constructor(readonly stock: Stock) {} }`}`,
    ...files,
  };
}

test("a factory makes the bean of an abstract class, from the class, data and other beans", async () => {
  const { context, loader, codes, wiring, why } = await started(
    shop(`@Application @EnableClients("remote")`),
  );
  const { Stock } = loader.loaded("src/remote/Stock.ts");
  expect(codes).toEqual([]);
  expect(context.getBean(Stock)).toBeInstanceOf(Stock);
  expect(context.getBean("cart").stock.paths).toEqual({ count: "/stock" });
  expect(wiring("stock").transport).toEqual(["fast"]);
  expect(why("Stock")).toMatchInlineSnapshot(`
    "remote.Stock
      A bean: stock

      ✔ in scan remote, named by @EnableClients on App  src/app/App.ts:4
      ✔ taken by include filter 1, annotation           src/app/App.ts:4
          the class carries @Client                     src/remote/Stock.ts:2
      ✔ registered as stock, named after the class      src/remote/Stock.ts:2

      src/remote/Stock.ts:2
      2 │ @Client export abstract class Stock {
        │                               ^^^^^

      stock needs
      ✔ type: any ← a class            src/app/App.ts:4
          the class remote.Stock
      ✔ paths: object ← a value        src/app/App.ts:4
          given outright
      ✔ transport: Transport ← fast    src/remote/Stock.ts:2
          it is the primary one
          not slow: it is not primary

      Used by
      · cart.stock  src/app/App.ts:9"
  `);
});

test("a reference by name is wired and checked", async () => {
  const naming = (name: string) =>
    planned(shop(`@Application @EnableClients({ basePackages: "remote", transport: "${name}" })`));
  expect((await naming("slow")).wiring("stock").transport).toEqual(["slow"]);
  expect((await naming("slwo")).messages).toMatchInlineSnapshot(`
    "error missing-bean: Stock refers to slwo, and there is no bean of that name

      src/app/App.ts:4
      4 │ @Application @EnableClients({ basePackages: "remote", transport: "slwo" })
        │               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      Did you mean slow?"
  `);
  expect((await naming("app")).codes).toEqual(["error invalid-value"]);
});

test("the scan is in the plan with its filters, which may come from the annotation", async () => {
  const { plan, verdicts } = await planned(
    shop(
      `@Application({ scanBasePackages: ["app", "remote"] })
       @EnableClients({ basePackages: "remote", excludeFilters: { type: "regex", pattern: /Old/ } })`,
      { "src/remote/Old.ts": `${uses}@Client export abstract class Old {}` },
    ),
  );
  expect(verdicts).toMatchObject({ Stock: "registered", Old: "excluded" });
  expect(plan.scans[1]).toMatchObject({
    declaredBy: "@EnableClients on App",
    packages: ["remote"],
    filters: [
      { role: "exclude", subject: "/Old/", matched: ["src/remote/Old.ts#Old"] },
      { role: "include", subject: "@Client", matched: ["src/remote/Stock.ts#Stock"] },
    ],
  });
});

test("scanBasePackages does not move a registrar's scan", async () => {
  const { messages, why } = await planned(
    shop(`@Application({ scanBasePackages: ["app", "remote"] })\n@EnableClients`, {
      "src/app/Near.ts": `${uses}@Client export abstract class Near {}`,
    }),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error missing-bean: Cart needs a Stock, and there is no such bean

      src/app/App.ts:10
      10 │ @Service export class Cart { constructor(readonly stock: Stock) {} }
         │                                                          ^^^^^

      remote.Stock would fit, but no @EnableClients reaches remote.
      @EnableClients on App scans app only, the package of App (src/app/App.ts:5).
      scanBasePackages is for components, and does not move the scan of @EnableClients (src/app/App.ts:4)."
  `);
  expect(why("Stock")).toMatchInlineSnapshot(`
    "remote.Stock
      Not a bean: not scanned by @EnableClients

      ✔ in scan remote, named by App                                   src/app/App.ts:4
      ✘ no filter takes it                                             src/remote/Stock.ts:2
          the class has no stereotype, such as @Component or @Service  src/remote/Stock.ts:2
      ✘ no @EnableClients reaches remote                               src/app/App.ts:5
          @EnableClients on App scans app only, the package of App     src/app/App.ts:5
          scanBasePackages is for components, and does not move the scan of @EnableClients  src/app/App.ts:4

      src/app/App.ts:5
      5 │ @EnableClients
        │  ^^^^^^^^^^^^^"
  `);
});

test("a component that only a registrar's scan reaches is still not scanned", async () => {
  const { verdicts, why } = await planned(
    shop(`@Application @EnableClients("remote")`, {
      "src/remote/Tax.ts": ts`@Service export class Tax {}`,
    }),
  );
  expect(verdicts.Tax).toBe("not-scanned");
  expect(why("Tax")).toMatchInlineSnapshot(`
    "remote.Tax
      Not a bean: not scanned

      · @EnableClients on App passes it over, as it looks for @Client  src/app/App.ts:4
      ✘ no scan reaches remote                                         src/app/App.ts:4
          App scans app only, its own package                          src/app/App.ts:4

      src/app/App.ts:4
      4 │ @Application @EnableClients("remote")
        │  ^^^^^^^^^^^"
  `);
});

test("a marked class says so when no annotation asks for the scan", async () => {
  expect((await planned(shop("@Application"))).messages).toMatchInlineSnapshot(`
    "error missing-bean: Cart needs a Stock, and there is no such bean

      src/app/App.ts:9
      9 │ @Service export class Cart { constructor(readonly stock: Stock) {} }
        │                                                          ^^^^^

      remote.Stock would fit, but no @EnableClients is in force to look for its @Client (src/remote/Stock.ts:2).
      Put @EnableClients on the application, or on a configuration."
  `);
  const guarded = ts`${`${uses}@Configuration @Profile("live") @EnableClients("remote") export class Live {}`}`;
  const { messages } = await planned(shop("@Application", { "src/app/Live.ts": guarded }));
  expect(messages).toMatchInlineSnapshot(`
    "error missing-bean: Cart needs a Stock, and there is no such bean

      src/app/App.ts:9
      9 │ @Service export class Cart { constructor(readonly stock: Stock) {} }
        │                                                          ^^^^^

      remote.Stock would fit, but no @EnableClients is in force to look for its @Client (src/remote/Stock.ts:2).
      Live has one, but is not a bean: condition @Profile("live") failed: no profile is active, so "default" is (src/app/Live.ts:3)."
  `);
});

test("without running code, the outcome is unknown", async () => {
  const { messages } = await planned(shop(`@Application @EnableClients("remote")`), {
    exec: false,
  });
  expect(messages).toMatchInlineSnapshot(`
    "warning not-executed: the registrar ClientRegistrar was not run, so what it decides is unknown

      src/app/App.ts:4
      4 │ @Application @EnableClients("remote")
        │               ^^^^^^^^^^^^^^^^^^^^^^^

    warning missing-bean: Cart needs a Stock, and there is no such bean

      src/app/App.ts:9
      9 │ @Service export class Cart { constructor(readonly stock: Stock) {} }
        │                                                          ^^^^^

      remote.Stock would fit, but whether @EnableClients on App takes it is unknown, since no project code is run (src/app/App.ts:4).
      Code that was not run may decide otherwise."
  `);
});

test("a registrar reports a problem at a method, inherited or not", async () => {
  const { messages } = await planned(
    shop(`@Application @EnableClients("remote")`, {
      "src/remote/Price.ts": `${uses}abstract class Base { abstract ping(): void; }\n@Client export abstract class Price extends Base {}`,
    }),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error no-path: ping has no path

      src/remote/Price.ts:2
      2 │ abstract class Base { abstract ping(): void; }
        │                                ^^^^

      Add @Get."
  `);
});

test("conditions, settings, exports and name conflicts count as in any scan", async () => {
  const { verdicts, bean, codes } = await planned(
    shop(`@Application @EnableClients(["remote", "second"])`, {
      "src/remote/more.ts": ts`${`${uses}
        @Client @Profile("live") export abstract class Guarded {}
        @Client abstract class Hidden {}
        @Client @Lazy @Primary export abstract class Twin {}`}`,
      "src/second/Twin.ts": `${uses}@Client export abstract class Twin {}`,
    }),
  );
  expect(verdicts).toMatchObject({ Guarded: "condition-failed", Hidden: "not-exported" });
  expect(bean("twin")).toMatchObject({ lazy: true, primary: true });
  expect(codes).toEqual(["error name-conflict"]);
});

function scanningWith(options: string) {
  return planned({
    "src/app/App.ts": ts`
      export class Loud { generateBeanName(type) { return type.simpleName.toUpperCase(); } }
      export class Jobs implements ImportBeanDefinitionRegistrar {
        registerBeanDefinitions(importing, registry, context) { context.scan(${options}); }
      }
      @Application @Import(Jobs) export class App {}`,
    "src/jobs/jobs.ts": `export interface Job {}
      export abstract class Base implements Job {}
      export class Sweep extends Base {}`,
  });
}

test("a registrar gives its own packages, filters and name generator", async () => {
  const { beans, verdicts } = await scanningWith(
    `{ basePackages: "jobs", includeFilters: { type: "assignable", classes: "jobs.Job" }, nameGenerator: Loud }`,
  );
  expect(beans).toEqual(["app", "SWEEP"]);
  expect(verdicts.Base).toBe("abstract");
});

test.each([
  [`includeFilters: { classes: "Nope" }`, "Nope is not an annotation that the project exports"],
  [`annotation: {}`, "the annotation of a scan has to be one from the metadata"],
  [`factory() {}`, "factory() gave no definition with a beanClass for jobs.Base"],
  [`factory: () => ({ beanClass: Loud })`, 'app.Loud does not say "implements FactoryBean"'],
])("a scan with %s fails its registrar", async (option, message) => {
  const { plan } = await scanningWith(
    `{ basePackages: "jobs", includeFilters: { type: "regex", pattern: /./ }, ${option} }`,
  );
  expect(plan.problems.map((each) => each.message)).toEqual([
    `the registrar Jobs failed: ${message}`,
  ]);
});

test("methods are described with their parameters and types", async () => {
  const { logged } = await started({
    "src/App.ts": ts`
      enum Size { S = "s", L = "l" }
      class Base<T> { all(size: Size, ...rest): Promise<T[]> {} static make() {} }
      export class Spy implements ImportBeanDefinitionRegistrar {
        registerBeanDefinitions(importing) { importing.getMethods().forEach(log); }
      }
      @Application @Import(Spy) export class App extends Base<string> {}`,
  });
  const named = (name: string, ...typeArguments: object[]) => ({ name, typeArguments });
  expect(logged).toMatchObject([
    {
      methodName: "all",
      declaringClassName: "Base",
      at: { file: "src/App.ts", line: 3, column: 17 },
      parameters: [
        { name: "size", type: { kind: "union", members: [{ value: "s" }, { value: "l" }] } },
        { name: "rest", type: { kind: "unknown" }, isRest: true },
      ],
      returnType: named("Promise", named("Array", named("string"))),
    },
  ]);
});
