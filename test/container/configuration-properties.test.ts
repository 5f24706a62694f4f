import { afterEach, describe, expect, test, vi } from "vitest";
import { started } from "../support/application.js";
import { planned, ts, withApplication } from "../support/plan.js";

type Bound = Record<string, { total(): number; get(key: string): { total(): number } }>;

afterEach(() => void vi.unstubAllEnvs());

const project = (body: string, yaml: string) => ({
  "src/App.ts": ts`${`@Application @ConfigurationPropertiesScan export class App {}\n${body}`}`,
  "resources/application.yml": yaml,
});
const settings = (members: string, types = "", options = `"app"`) =>
  `${types}\n@ConfigurationProperties(${options}) export class Settings {\n  ${members}\n}`;

async function bound(members: string, yaml: string, types = "", options = {}) {
  const { context, codes } = await started(project(settings(members, types), yaml), options);
  expect(codes).toEqual([]);
  return context.getBean<Bound>("app-Settings");
}

const pool = `export class Pool { maxSize = 1; idle = 2; total() { return this.maxSize + this.idle; } }
export interface Server { host: string; port?: number }
export enum Mode { ReadOnly = "ro", ReadWrite = "rw" }
`;

test("fields take their declared or evident types, under any spelling, and keep their defaults", async () => {
  const result = await bound(
    `maxSize = 1; idleTime = 2 * 1000; useTls = false; hostName?: string; kept = "k"; blank = 5;
     mode = Mode.ReadWrite; level: "low" | "high" = "low"; since?: Date; big = 1n; static shared = 1;
     @Value("own") injected = ""; url = "";`,
    `app:
  max-size: 10
  idleTime: 20
  use_tls: on
  HOST-NAME: "007"
  blank:
  mode: read-only
  level: high
  since: 2030-01-31
  big: 9007199254740993
  injected: other
  url: http://\${app.host-name}
  unknown: x`,
    pool,
  );
  expect({ ...result }).toEqual({
    ...{ maxSize: 10, idleTime: 20, useTls: true, hostName: "007", kept: "k", blank: 5 },
    ...{ mode: "ro", level: "high", since: new Date("2030-01-31"), big: 9007199254740993n },
    ...{ injected: "own", url: "http://007" },
  });
});

test("a nested object adds to its default, and is made only if something is set", async () => {
  const result = await bound(
    `first = new Pool(); second?: Pool; third?: Pool; server: Server = shared; other: Server = shared;
     inline?: { depth: { level: number } }; implied = { a: 1, b: true }; part: Partial<Server> = {};
     box?: Box<number>; picked?: Pick<Server, "port">; rest?: Omit<Server, "host">;`,
    `app:
  first.idle: 5
  second.max-size: 7
  server.port: 81
  inline.depth.level: 3
  implied.a: 2
  part.port: 1
  picked: { host: x, port: 2 }
  rest: { host: x, port: 3 }
  box: { item: 4, label: x }`,
    `${pool}const shared = Object.freeze({ host: "h", port: 80 });
interface Labelled { label: string }
interface Box<T> extends Labelled { item: T }`,
  );
  expect([result.first!.total(), result.second!.total(), result.third]).toEqual([6, 9, undefined]);
  expect([result.picked, result.rest]).toEqual([{ port: 2 }, { port: 3 }]);
  expect(result).toMatchObject({
    ...{ server: { host: "h", port: 81 }, other: { host: "h", port: 80 } },
    ...{ inline: { depth: { level: 3 } }, implied: { a: 2, b: true }, part: { port: 1 } },
    box: { item: 4, label: "x" },
  });
});

test("a list comes whole from the source that wins, and a map from all of them", async () => {
  const result = await bound(
    `ports: number[] = [1]; tags = ["a"]; none = ["a"]; modes?: Set<Mode>; servers: readonly Server[] = [];
     grid?: number[][]; levels: Record<string, number> = { root: 0 }; pools = new Map<string, Pool>();
     byCode?: Map<number, string>; open?: { [name: string]: boolean }; anything?: unknown;
     either?: string | string[]; store?: { kind: "disk"; path: string } | { kind: "memory"; size: number };`,
    `app:
  ports: [2, 3, 4]
  tags: ["x,y", z]
  none: []
  modes: ro, ReadWrite
  servers: [{ host: a, port: 1 }, { host: b }]
  grid: [[1, 2], [3]]
  levels: { shop.Pay: 1, "[/a/b]": 2, __proto__: 3 }
  pools: { Main: { idle: 9 } }
  by-code: { 404: gone }
  open: { a: yes }
  anything: { a: [1, { b: 2 }] }
  either: [p, q]
  store: { kind: memory, size: 8 }`,
    pool,
    { properties: { "app.ports[0]": "9", "app.levels.extra": "4" } },
  );
  expect(result).toMatchObject({
    ...{ ports: [9], tags: ["x,y", "z"], none: [], modes: new Set(["ro", "rw"]) },
    ...{ servers: [{ host: "a", port: 1 }, { host: "b" }], grid: [[1, 2], [3]] },
    ...{ byCode: new Map([[404, "gone"]]), open: { a: true }, anything: { a: ["1", { b: "2" }] } },
    ...{ either: ["p", "q"], store: { kind: "memory", size: 8 } },
  });
  expect(JSON.stringify(result.levels)).toBe(
    `{"root":0,"extra":4,"shop.Pay":1,"/a/b":2,"__proto__":3}`,
  );
  expect(result.pools!.get("Main").total()).toBe(10);
});

test("variables reach every kind of field, and beat the files", async () => {
  const variables = {
    ...{ APP: "ignored", APP_POOL_MAXSIZE: "3", APP_POOL_SIZE: "4", APP_TAGS: "a,b" },
    ...{ APP_SERVERS_0_HOST: "v", APP_LEVELS_SHOP_PAY: "5", APP_LEVELS_NEW: "6", APP_NAME_X: "7" },
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const result = await bound(
    `pool = new Pool(); poolSize = 0; tags: string[] = []; servers: Server[] = []; name = "n";
     levels: Record<string, number> = {};`,
    "app: { pool.max-size: 1, servers: [{ host: a, port: 1 }, { host: b }], levels.shop.Pay: 1 }",
    pool,
  );
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    ...{ pool: { maxSize: 3, idle: 2 }, poolSize: 4, tags: ["a", "b"], servers: [{ host: "v" }] },
    ...{ name: "n", levels: { "shop.Pay": 5, new: 6 } },
  });
});

test("a constructor takes properties, and a class in another file is loaded for it", async () => {
  const { context } = await started({
    ...project(
      settings(
        `constructor(readonly host: string, readonly limits: Limits, readonly tags: string[],
           readonly port = 25, readonly server: Server = { host: "h", port: 1 }) { log(host); }
         @PostConstruct check() { log(this.server); }`,
        `import type { Limits } from "./Limits.js";\n${pool}`,
      ),
      "app: { host: mx, limits.most: 3, server.port: 2 }",
    ),
    "src/Limits.ts":
      "export class Limits { constructor(readonly most: number, readonly least = 1) {} }",
  });
  const result = context.getBean<Bound>("app-Settings");
  expect(result).toMatchObject({ host: "mx", limits: { most: 3, least: 1 }, tags: [], port: 25 });
  expect([result.server, result.limits!.constructor.name]).toEqual([
    { host: "h", port: 2 },
    "Limits",
  ]);
});

test("a component's constructor gets beans too, and a bean method's result is bound before it is initialised", async () => {
  const { context, logged } = await started(
    project(
      `${pool}
@Component @ConfigurationProperties("app") export class Both {
  constructor(readonly app: App, readonly environment: Environment, readonly size: number) {}
}
export class Source { url = ""; open() { log(this.url); } }
@Configuration export class Sources {
  @Bean({ initMethod: "open" }) @ConfigurationProperties("app.one") one(): Source { return new Source(); }
  @Bean @ConfigurationProperties("app.two") two(): Server { return { host: "h" }; }
}`,
      "app: { size: 3, one.url: u, two.port: 2 }",
    ),
  );
  expect(context.getBean("both")).toMatchObject({ app: context.getBean("app"), size: 3 });
  expect([logged, context.getBean("two")]).toEqual([["u"], { host: "h", port: 2 }]);
});

describe("a fault points into the properties file", () => {
  const faults = async (members: string, yaml: string, options?: string, properties = {}) =>
    planned(project(settings(members, pool, options), yaml), { exec: false, properties });

  test("with the field that it is for", async () => {
    const { messages } = await faults("port = 1;", "app:\n  port: eighty\n");
    expect(messages).toMatchInlineSnapshot(`
      "error invalid-value: Settings cannot take app.port: "eighty" is not a number

        resources/application.yml:2

        port is declared as number (src/App.ts:8)."
    `);
  });

  test.each([
    ["mode?: Mode", "mode: x", `app.mode: "x" is not one of ReadOnly or ReadWrite`],
    [`a?: "b" | "c"`, "a: x", `app.a: "x" is not "b" or "c"`],
    ["ports?: number[]", "ports: 1, x", `app.ports: "x" is not a number`],
    ["ports?: number[]", "ports[1]: 1", "app.ports[1]: the list has no element 0"],
    ["ports?: number[]", "ports.a: 1", "app.ports: it has keys below it, and a list is wanted"],
    ["port?: number", "port: [1]", "app.port: it is a list, and a number is read from one value"],
    ["pool?: Pool", "pool: 5", "app.pool: a Pool is made of the keys below it, not of one value"],
    [
      "by?: Record<Mode, string>",
      "by.x: 1",
      `app.by.x: the key "x" is not one of ReadOnly or ReadWrite`,
    ],
    ["port = Number(1)", "port: 1", "app.port: the source does not show the type of port"],
    ["url = ''", "url: ${absent}", "app.url: absent is not set"],
    [
      "at?: URL",
      "at.host: x",
      "app.at: it has keys below it, and the project's source does not show the fields of URL",
    ],
    ["pin = 0", "pin: ${DB_PASSWORD:hunter2}", `app.pin: "******" is not a number`],
    ["password = 0", "password: hunter2", `app.password: "******" is not a number`],
    [
      "tokens?: Record<string, number>",
      "tokens.a: hunter2",
      `app.tokens.a: "******" is not a number`,
    ],
    [
      "pins?: number[]",
      "pins: 1,${app.secret}\n  secret: hunter2",
      `app.pins: "******" is not a number`,
    ],
  ])("for %s and %j", async (member, line, expected) => {
    const { plan } = await faults(member, `app:\n  ${line}\n`);
    expect(plan.problems).toMatchObject([
      {
        message: `Settings cannot take ${expected}`,
        at: { file: "resources/application.yml", line: 2 },
        stopsStart: true,
      },
    ]);
  });

  test("or at the field, for what no file sets", async () => {
    const members =
      "constructor(readonly host: string, readonly port: number, readonly servers: Server[]) {}";
    const { messages } = await faults(members, "app.servers:\n  - port: 1\n", undefined, {
      "app.port": "x",
    });
    expect(messages).toMatchInlineSnapshot(`
      "error missing-property: Settings needs app.host, which is not set

        src/App.ts:8
        8 │   constructor(readonly host: string, readonly port: number, readonly servers: Server[]) {}
          │                        ^^^^

        Set it in an application file or with -D, or make host optional.

      error invalid-value: Settings cannot take app.port from -D: "x" is not a number

        src/App.ts:8
        8 │   constructor(readonly host: string, readonly port: number, readonly servers: Server[]) {}
          │                                               ^^^^

      error missing-property: Settings needs app.servers[0].host, which is not set

        resources/application.yml:2

        host is required (src/App.ts:4).

        Set it in an application file or with -D, or make host optional."
    `);
  });

  test("for an unknown key, if the class says so, but never for a variable", async () => {
    vi.stubEnv("APP_OTHER", "1");
    const options = `{ prefix: "app", ignoreUnknownFields: false }`;
    const { messages } = await faults(
      "port = 1; pool = new Pool();",
      "app:\n  prot: 1\n  pool.idel: 2\n",
      options,
    );
    expect(messages).toMatchInlineSnapshot(`
      "error unknown-property: Settings has no field for app.prot

        resources/application.yml:2

        It sets ignoreUnknownFields to false (src/App.ts:7).

        Did you mean app.port or app.pool?

      error unknown-property: Settings has no field for app.pool.idel

        resources/application.yml:3

        It sets ignoreUnknownFields to false (src/App.ts:7).

        Did you mean app.pool.idle?"
    `);
  });

  test("unless the class ignores invalid fields", async () => {
    const body = settings(
      "port = 1; size = 1;",
      "",
      `{ prefix: "app", ignoreInvalidFields: true }`,
    );
    const { context } = await started(project(body, "app: { port: x, size: 2 }"));
    expect({ ...context.getBean<object>("app-Settings") }).toEqual({ port: 1, size: 2 });
  });

  test("where a key or a type never ends", async () => {
    const deep = await faults("next?: Settings; a = 1", "", undefined, {
      [`app${".next".repeat(5000)}.a`]: "1",
    });
    expect(deep.plan.problems[0]!.message).toMatch(/nested more than 100 levels deep$/);
    const endless = await faults("constructor(readonly next: Settings) {}", "");
    expect(endless.codes).toEqual(["error missing-property"]);
  });
});

describe("the class", () => {
  const app = (body: string) =>
    planned({
      "src/App.ts": withApplication(`${settings(`host = ""; password = ""; port = 25;`)}\n${body}`),
      "resources/application.properties": "app.host=mx\napp.password=hunter2\n",
    });

  test("becomes one bean however often it is enabled, and why quotes what it gets", async () => {
    const { beans, codes, why } = await app(`
@Configuration @EnableConfigurationProperties(Settings) export class A {}
@Configuration @EnableConfigurationProperties([Settings]) @ConfigurationPropertiesScan export class B {}`);
    expect([beans, codes]).toEqual([["app", "a", "b", "app-Settings"], []]);
    expect(why("Settings")).toMatchInlineSnapshot(`
      "Settings
        A bean: app-Settings

        ✔ in the scan of all packages, the default for App                     src/App.ts:2
        ✘ no filter takes it                                                   src/App.ts:4
            the class has no stereotype, such as @Component or @Service        src/App.ts:4
        ✔ named by @EnableConfigurationProperties on A                         src/App.ts:8
        ✔ registered as app-Settings, after its prefix and its qualified name  src/App.ts:8
        ✔ named by @EnableConfigurationProperties on B                         src/App.ts:9
        ✔ in the scan of all packages, the default for @ConfigurationPropertiesScan on B  src/App.ts:9
        ✔ taken by include filter 1, annotation                                src/App.ts:9
            the class carries @ConfigurationProperties                         src/App.ts:4
        · already registered as app-Settings                                   src/App.ts:4

        src/App.ts:8
        8 │ @Configuration @EnableConfigurationProperties(Settings) export class A {}
          │                                               ^^^^^^^^

        app-Settings needs
        ✔ host: string ← a value                                           src/App.ts:5
            app.host is "mx" (resources/application.properties:1)
        ✔ password: string ← a value                                       src/App.ts:5
            app.password is "******" (resources/application.properties:2)
        ✔ port: number ← its default                                       src/App.ts:5
            app.port is not set"
    `);
  });

  test("is no bean by itself", async () => {
    const { messages } = await app(
      "@Service export class User { constructor(settings: Settings) {} }",
    );
    expect(messages).toMatchInlineSnapshot(`
      "error missing-bean: User needs a Settings, and there is no such bean

        src/App.ts:7
        7 │ @Service export class User { constructor(settings: Settings) {} }
          │                                                    ^^^^^^^^

        Settings would fit, but @ConfigurationProperties makes no bean by itself: it takes @EnableConfigurationProperties, @ConfigurationPropertiesScan or a stereotype (src/App.ts:4)."
    `);
  });

  test("goes with the configuration that enables it", async () => {
    const { verdicts } = await app(
      `@Configuration @Profile("never") @EnableConfigurationProperties(Settings) export class A {}`,
    );
    expect(verdicts.Settings).toBe("condition-failed");
  });

  test("has to carry the annotation, and to show its fields", async () => {
    const { plan } = await app(`
@Configuration @EnableConfigurationProperties(App) export class A {
  @Bean @ConfigurationProperties("app") url(): URL { return new URL("a:b"); }
}`);
    expect(plan.problems.map(({ message }) => message)).toEqual([
      "@EnableConfigurationProperties names App, which lacks @ConfigurationProperties",
      "properties cannot be bound to URL: the project's source does not show its fields",
    ]);
  });
});

test("a placeholder in a prefix is an error, since it would bind nothing", async () => {
  const { plan } = await planned(
    project(
      '@ConfigurationProperties("${kind:mail}") export class Mail { port = 1; }',
      "mail.port: 2",
    ),
  );
  expect(plan.problems.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "error: the prefix of @ConfigurationProperties cannot hold a placeholder",
  ]);
});
