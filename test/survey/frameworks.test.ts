import { describe, expect, it } from "vitest";
import { inversify, nest, surveyed, tsyringe, typedi } from "./support.js";

describe("NestJS", () => {
  it("follows provider objects, wherever they stand", async () => {
    const { wiring } = await surveyed({
      "src/a.ts": nest`
        import { JwtService } from "@nestjs/jwt";
        export abstract class Store {}
        @Injectable() export class Disk extends Store {}
        @Injectable() export class Memory extends Store {}
        @Injectable() export class A {
          constructor(
            store: Store,
            @Inject("alias") alias: unknown,
            @Inject("made") made: unknown,
            @Inject("either") either: unknown,
            @Inject("jwt") jwt: unknown,
            @Optional() @Inject("value") value: unknown,
          ) {}
        }
        export class Root {
          static forRoot(isTest: boolean) {
            const key = "alias";
            return { module: Root, providers: [
              { provide: Store, useClass: Disk },
              { provide: key, useExisting: Store },
              { provide: "made", useFactory: () => new Memory() },
              { provide: "either", useClass: isTest ? Memory : Disk },
              { provide: "jwt", useExisting: JwtService },
              { provide: "value", useValue: 3 },
            ] };
          }
        }`,
    });
    expect(wiring("a")).toEqual({
      store: "disk",
      alias: "disk",
      made: "memory",
      either: "unknown",
      jwt: "external",
      value: "unknown",
    });
  });

  it("prefers the provider beside the class's own, and names the others", async () => {
    const feature = (name: string) => nest`
      @Injectable() export class ${name}Config {}
      @Injectable() export class ${name} { constructor(@Inject("config") config: unknown) {} }
      @Module({ providers: [${name}, { provide: "config", useClass: ${name}Config }] })
      export class ${name}Module {}`;
    const { wiring, why } = await surveyed({
      "src/a.ts": feature("Cats"),
      "src/b.ts": feature("Dogs"),
    });
    expect(wiring("cats")).toEqual({ config: "catsConfig" });
    expect(why("Dogs")).toMatchInlineSnapshot(`
      "Dogs
        A bean: dogs

        ✔ it carries @Injectable from @nestjs/common  src/b.ts:3
        ✔ the survey lists it as dogs                 src/b.ts:3

        src/b.ts:3
        3 │ @Injectable() export class Dogs { constructor(@Inject("config") config: unknown) {} }
          │                            ^^^^

        dogs needs
        ✔ config: "config" ← dogsConfig                                   src/b.ts:3
            "config" is registered at src/b.ts:4
            perhaps catsConfig: "config" is registered at src/a.ts:4 too

        This is a survey of the source, not the resolution of NestJS. Nothing was run."
    `);
  });

  it("reads scopes", async () => {
    const { scopes } = await surveyed({
      "src/a.ts": nest`
        @Injectable() export class A {}
        @Controller({ path: "b", scope: Scope.REQUEST }) export class B {}
        @Injectable() export class C {}
        export const c = { provide: "c", useClass: C, scope: Scope.TRANSIENT };`,
    });
    expect(scopes).toEqual({ a: "singleton", b: "request", c: "prototype" });
  });
});

describe("InversifyJS", () => {
  const classes = `
    @injectable() export class Disk {}
    @injectable() export class Memory {}
    const Store = Symbol(), Alias = Symbol(), Hook = Symbol();`;

  it("follows bindings", async () => {
    const { wiring, reasons, scopes } = await surveyed({
      "src/a.ts": inversify`${classes}
        @injectable() export class A {
          @inject(Alias) @optional() alias: unknown;
          @multiInject(Hook) hooks: unknown[];
          @inject(new LazyServiceIdentifier(() => Store)) lazy: unknown;
          @inject("factory") factory: () => Disk;
          constructor(@unmanaged() size: number, @inject(Store) store: unknown) {}
        }
        export default new ContainerModule((bind) => {
          bind<object>(Store).to(Disk).inSingletonScope();
          bind(Alias).toService(Store);
          bind(Hook).toService(Memory);
          bind(Hook).toDynamicValue((ctx) => ctx.container.get(Store));
          bind(Hook).toConstantValue({});
          bind("factory").toAutoFactory(Disk);
        });`,
    });
    expect(wiring("a")).toEqual({
      store: "disk",
      alias: "disk",
      hooks: "[memory, disk]",
      lazy: "disk",
      factory: "unknown",
    });
    expect(reasons("a").hooks).toBe(
      "all that the source registers as Hook, but for 1 value that it does not show",
    );
    expect(scopes).toEqual({ disk: "singleton", memory: "prototype", a: "prototype" });
  });

  it("chooses by name, and passes over conditions, rebindings and tests", async () => {
    const { wiring, scopes } = await surveyed({
      "src/a.ts": inversify`${classes}
        @injectable() export class A {
          @inject(Store) plain: unknown;
          @inject(Store) @named("fast") fast: unknown;
          @inject(Store) @named("other") other: unknown;
          @inject("clock") clock: unknown;
        }
        export class Setup {
          container = new Container({ defaultScope: "Singleton" });
          run() {
            this.container.bind(Store).to(Disk).whenTargetIsDefault();
            this.container.bind(Store).to(Memory).whenTargetNamed("fast");
            this.container.bind(Store).toDynamicValue(make).when(isSpecial);
            this.container.bind("clock").to(Disk);
            this.container.rebind("clock").to(Memory);
          }
        }`,
      "src/test/setup.ts": `container.bind("clock").toConstantValue({});`,
    });
    expect(wiring("a")).toEqual({ plain: "disk", fast: "memory", other: "unknown", clock: "disk" });
    expect(scopes.a).toBe("singleton");
  });

  it("does not take a function's parameter for the class of that name", async () => {
    const { wiring } = await surveyed({
      "src/a.ts": inversify`${classes}
        @injectable() export class A { @inject(Store) store: unknown; }
        export function bindStore(bind, Disk) { bind(Store).to(Disk); }`,
    });
    expect(wiring("a")).toEqual({ store: "unknown" });
  });
});

describe("tsyringe", () => {
  it("follows registrations", async () => {
    const { wiring, scopes, beans } = await surveyed({
      "src/a.ts": tsyringe`
        @injectable() export class Disk {}
        @singleton() export class Memory {}
        @injectable({ token: ["tape"] }) export class Tape {}
        @scoped(Lifecycle.ResolutionScoped) export class Cloud {}
        export class Route {}
        @registry([{ token: "listed", useToken: "store" }]) class Setup {}
        @injectable() export class A {
          constructor(
            memory: Memory,
            @inject("store") store: unknown,
            @inject("listed") listed: unknown,
            @inject("tape") tape: unknown,
            @inject("cloud") cloud: unknown,
            @inject(delay(() => Disk)) delayed: unknown,
            @injectAll("hooks") hooks: unknown[],
            @inject("port") port: number,
          ) {}
        }
        container
          .register("store", { useClass: Disk }, { lifecycle: Lifecycle.Singleton })
          .register("cloud", Cloud);
        container.registerType("hooks", "store");
        container.registerSingleton("hooks", Memory);
        container.registerInstance("port", 80);
        router.register("port", Route);`,
    });
    expect(wiring("a")).toEqual({
      memory: "memory",
      store: "disk",
      listed: "disk",
      tape: "tape",
      cloud: "cloud",
      delayed: "disk",
      hooks: "[disk, memory]",
      port: "unknown",
    });
    expect(beans).not.toContain("route");
    expect(scopes).toMatchObject({ disk: "singleton", tape: "prototype", cloud: "resolution" });
  });
});

it("reads the first of a long chain of registrations", async () => {
  const { wiring } = await surveyed({
    "src/a.ts": tsyringe`
      @injectable() export class Disk {}
      @injectable() export class A { constructor(@inject("first") first: unknown) {} }
      container.register("first", Disk)${'.registerInstance("more", 1)'.repeat(400)};`,
  });
  expect(wiring("a")).toEqual({ first: "disk" });
});

describe("TypeDI", () => {
  it("follows ids and Container.set", async () => {
    const { wiring, scopes } = await surveyed({
      "src/a.ts": typedi`
        import { OrmRepository } from "typeorm-typedi-extensions";
        const Store = new Token<object>("a"), Hook = new Token<object>("a");
        export class Users {}
        @Service(Store) export class Disk {}
        @Service({ id: Hook, multiple: true }) export class First {}
        @Service({ id: Hook, multiple: true, transient: true }) export class Second {}
        @Service() export class A {
          @Inject() typed: First;
          @Inject(() => Second) thunk: unknown;
          @InjectMany(Hook) hooks: object[];
          @Inject("set") set: unknown;
          @Inject("listed") listed: unknown;
          constructor(@Inject(Store) store: object, @OrmRepository() users: Users) {}
        }
        Container.set("set", new Disk());
        Container.set([{ id: "listed", type: First }]);
        cache.set("set", new First());`,
    });
    expect(wiring("a")).toEqual({
      store: "disk",
      users: "external",
      typed: "first",
      thunk: "second",
      hooks: "[first, second]",
      set: "disk",
      listed: "first",
    });
    expect(scopes).toMatchObject({ first: "singleton", second: "prototype" });
  });
});
