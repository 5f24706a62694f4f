import { describe, expect, it } from "vitest";
import { ts } from "../support/plan.js";
import { nest, orders, surveyed } from "./support.js";

const plain = { "src/cart.ts": "export class Cart {}" };

describe("when a project is surveyed", () => {
  it("is not, if it imports beanscope or something is asked for", async () => {
    const ours = await surveyed({ ...orders, "src/own.ts": ts`@Service export class Own {}` });
    expect([ours.plan.survey, ours.codes]).toEqual([undefined, ["error no-entry"]]);
    expect((await surveyed(orders, { packages: ["orders"] })).beans).toEqual([]);
    expect((await surveyed(orders, { entries: ["OrderDto"] })).beans).toEqual(["orderDto"]);
  });

  it("is not, if beanscope comes through a file that is not scanned", async () => {
    const { plan, beans } = await surveyed({
      "src/di.d.ts": `export * from "beanscope";`,
      "src/app.ts": `import { Application } from "./di"; @Application export class App {}`,
    });
    expect([plan.survey, beans]).toEqual([undefined, ["app"]]);
  });

  it("is, with beanscope installed, only beside another framework", async () => {
    const installed = { "package.json": `{ "dependencies": { "beanscope": "*" } }` };
    expect((await surveyed({ ...orders, ...installed })).plan.survey).toBeDefined();
    expect((await surveyed({ ...plain, ...installed })).codes).toEqual(["error no-entry"]);
  });

  it("is not, if there is no source at all", async () => {
    expect((await surveyed({ "notes.txt": "" })).codes).toEqual(["error no-entry"]);
  });

  it("lists the classes of a project with no framework, and says what to do", async () => {
    const { verdicts, messages } = await surveyed(plain);
    expect(verdicts).toEqual({ Cart: "no-filter-matched" });
    expect(messages).toMatchInlineSnapshot(`
      "warning no-framework: no class has a decorator of beanscope, NestJS, InversifyJS, tsyringe or TypeDI

        so this survey lists the classes, and finds no beans.

        To use beanscope here, put @Application on a class or run beanscope init. If the sources are elsewhere, pass their folder."
    `);
  });

  it("only warns of what it cannot read", async () => {
    const { codes, wiring } = await surveyed({
      "tsconfig.json": `{ "extends": "@tsconfig/node20", "compilerOptions": { "baseUrl": "." } }`,
      "src/templates/name.service.ts": "export class <%= name %> {",
      "src/a.ts": nest`import { B } from "src/b"; @Injectable() export class A { constructor(b: B) {} }`,
      "src/b.ts": nest`@Injectable() export class B {}`,
    });
    expect(codes).toEqual(["warning invalid-tsconfig", "warning syntax-error"]);
    expect(wiring("a")).toEqual({ b: "b" });
  });

  it("does not follow a path into an installed framework", async () => {
    const { beans } = await surveyed({
      "tsconfig.json": `{ "compilerOptions": { "paths": { "*": ["./node_modules/*"] } } }`,
      "node_modules/@nestjs/common/index.d.ts": "export declare function Injectable(): any;",
      "src/a.ts": nest`@Injectable() export class A {}`,
    });
    expect(beans).toEqual(["a"]);
  });
});

describe("where a survey finds sources", () => {
  const shared = nest`@Injectable() export class Shared {}`;
  const user = (name: string, from: string) => nest`
    import { Shared } from "${from}";
    @Injectable() export class ${name} { constructor(shared: Shared) {} }`;
  const paths = (all: object) => JSON.stringify({ compilerOptions: { paths: all } });
  const namesIn = ({ plan }: Awaited<ReturnType<typeof surveyed>>) =>
    plan.classes.map(({ name }) => name);

  it("in apps, libs and other packages beside a src", async () => {
    const survey = await surveyed({
      "tsconfig.json": paths({ "@app/shared": ["./libs/shared/src"] }),
      "src/main.ts": user("Main", "@app/shared"),
      "apps/api/src/users/api.ts": user("Api", "@app/shared"),
      "apps/api/test/mock.ts": user("Mock", "@app/shared"),
      "libs/shared/src/index.ts": shared,
      "backend/package.json": "{}",
      "backend/src/jobs.ts": user("Jobs", "@app/shared"),
      "examples/demo/package.json": "{}",
      "examples/demo/src/demo.ts": user("Demo", "@app/shared"),
    });
    expect(namesIn(survey)).toEqual(["Main", "api.users.Api", "backend.Jobs", "shared.Shared"]);
    expect(survey.wiring("api")).toEqual({ shared: "shared" });
  });

  const nx = {
    "tsconfig.base.json": paths({ "@org/shared": ["./libs/shop/data/src/index.ts"] }),
    "apps/api/tsconfig.json": `{ "extends": "../../tsconfig.base.json" }`,
    "apps/api/src/api.ts": user("Api", "@org/shared"),
    "libs/shop/data/project.json": "{}",
    "libs/shop/data/src/index.ts": shared,
  };

  it.each(["", "apps/api"])("in an Nx workspace, opened at '%s'", async (from) => {
    const { beans, wiring } = await surveyed(nx, { from });
    expect(beans).toEqual(["api", "shared"]);
    expect(wiring("api")).toEqual({ shared: "shared" });
  });

  it("where nest-cli.json says", async () => {
    const projects = { api: { root: "services/api", sourceRoot: "services/api/code" }, gone: {} };
    const monorepo = await surveyed({
      ...plain,
      "nest-cli.json": JSON.stringify({ projects }),
      "services/api/code/users/shared.ts": shared,
    });
    expect(namesIn(monorepo)).toEqual(["Cart", "services.api.users.Shared"]);
    const single = await surveyed({
      "nest-cli.json": `{ "sourceRoot": "server" }`,
      "server/users/shared.ts": shared,
    });
    expect(namesIn(single)).toEqual(["users.Shared"]);
  });

  it("in what a tsconfig includes or has a path to, but for tests", async () => {
    const survey = await surveyed({
      "tsconfig.json": JSON.stringify({
        include: ["src", "workers/**/*.ts", "test/**/*", "*.ts"],
        compilerOptions: { paths: { "~/*": ["./common/*"] } },
      }),
      ...plain,
      "workers/mail.ts": user("Mail", "~/shared"),
      "common/shared.ts": shared,
      "test/mock.ts": user("Mock", "~/shared"),
    });
    expect(namesIn(survey)).toEqual(["Cart", "common.Shared", "workers.Mail"]);
    expect(survey.wiring("mail")).toEqual({ shared: "shared" });
  });

  it("in packages that no workspace lists, each with its own paths and providers", async () => {
    const service = (name: string) => ({
      [`src/${name}/package.json`]: `{ "name": "${name}" }`,
      [`src/${name}/tsconfig.json`]: paths({ "@/*": ["./src/*"] }),
      [`src/${name}/src/store.ts`]: nest`@Injectable() export class Store {}`,
      [`src/${name}/src/providers.ts`]: `import { Store } from "@/store";
        export const store = { provide: "store", useClass: Store };`,
      [`src/${name}/src/app.ts`]: nest`export class App { @Inject("store") store: unknown; }`,
    });
    const { wiring } = await surveyed({ ...service("flights"), ...service("seats") });
    expect(wiring("flights.App")).toEqual({ store: "flights.Store" });
    expect(wiring("seats.App")).toEqual({ store: "seats.Store" });
  });

  it("from a workspace's member, only in what that depends on", async () => {
    const { verdicts } = await surveyed(
      {
        "package.json": `{ "workspaces": ["*"] }`,
        "api/package.json": `{ "name": "api", "dependencies": { "shared": "*" } }`,
        "api/src/api.ts": user("Api", "shared"),
        "admin/package.json": `{ "name": "admin" }`,
        "admin/src/admin.ts": user("Admin", "shared"),
        "shared/package.json": `{ "name": "shared" }`,
        "shared/src/index.ts": shared,
      },
      { from: "api" },
    );
    expect(verdicts).toEqual({ Api: "registered", Shared: "registered", Admin: "not-scanned" });
  });

  it("but a project that uses beanscope keeps to its own", async () => {
    const app = ts`@Application export class App {}`;
    const survey = await surveyed({ "src/app.ts": app, "apps/old/src/app.ts": app });
    expect([namesIn(survey), survey.codes]).toEqual([["App"], []]);
  });
});

it("surveys a library even if it is called like a folder of examples or of output", async () => {
  const { beans } = await surveyed({
    "src/app.ts": nest`@Injectable() export class App {}`,
    "apps/docs/src/a.ts": nest`@Injectable() export class Docs {}`,
    "libs/build/src/a.ts": nest`@Injectable() export class Builds {}`,
    "libs/mail/templates/src/a.ts": nest`@Injectable() export class Templates {}`,
    "libs/vendor/src/a.ts": nest`@Injectable() export class Vendors {}`,
    "packages/examples/one/src/a.ts": nest`@Injectable() export class Example {}`,
  });
  expect(beans.toSorted()).toEqual(["app", "builds", "docs", "templates", "vendors"]);
});

it("does not deny decorators in a file that it refused to read", async () => {
  const { codes } = await surveyed({
    "src/a.ts": nest`@Injectable() export class A { ${"a;".repeat(100_001)} }`,
  });
  expect(codes).toEqual(["warning limit-exceeded"]);
});
