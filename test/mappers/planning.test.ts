import { expect, test } from "vitest";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { planProject } from "../../src/plan/planner.js";
import { planned, ts } from "../support/plan.js";
import { type Files, writeFiles } from "../support/project.js";
import { mts, withMapper } from "./support.js";

const body = "{ return generated(); }";
const types = `
  interface Named { name: string }
  interface User extends Named { id: number; note?: string }
  type Pair = { left: number; right?: number };
  class Entity { constructor(readonly id: number) {} get label() { return ""; } }
  interface Open { [key: string]: unknown }`;

async function faultsOf(member: string) {
  const { plan } = await planned(withMapper(member, types));
  return plan.problems.map(
    ({ at, message, advice, stopsStart }) =>
      `${stopsStart ? "stops" : "passes"} at ${at.file}:${at.line}: ${message}. ${advice}`,
  );
}

test("faults in methods are errors at their lines, all at once", async () => {
  const { messages } = await planned(
    withMapper(`  @Select("select name from users where id = #{ident}")
  nameOf(id: number): Promise<string> ${body}
  abstract forgotten(): Promise<void>;
  @Select("select * from users order by \${column}")
  sorted(column: string): Promise<object[]> ${body}`),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error invalid-mapper: Users.nameOf() has no parameter ident for #{ident}

      src/app/Users.ts:3
      3 │   @Select("select name from users where id = #{ident}")
        │    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      Its parameters are id.

    error invalid-mapper: Users.forgotten() has no SQL

      src/app/Users.ts:5
      5 │   abstract forgotten(): Promise<void>;
        │            ^^^^^^^^^

      Give it @Select("…"), @Insert, @Update or @Delete, and the body { return generated(); }. Other code belongs in a service.

    error invalid-mapper: Users.sorted() has \${column}, which would splice text into the SQL

      src/app/Users.ts:6
      6 │   @Select("select * from users order by \${column}")
        │    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      Write #{column}, which is bound."
  `);
});

test("each kind of fault says what to write", async () => {
  const faults = await faultsOf(
    [
      `stub(): Promise<void> ${body}`,
      `@Select bare(): Promise<void> ${body}`,
      `@Select("select 1") @Delete("delete from t") both(): Promise<void> ${body}`,
      `@Select("select #{name}") loose(user: User): Promise<string> ${body}`,
      `@Select("select #{user.nmae}") typo(user: Partial<User>): Promise<string> ${body}`,
      `@Select("select #{pair.middle}") alias(pair: Pair): Promise<string> ${body}`,
      `@Select("select #{it.b}") inline(it: { a: 1 }): Promise<string> ${body}`,
      `@Select("select #{entity.name}") entity(entity: Entity): Promise<string> ${body}`,
      `@Select("select 1") untyped() ${body}`,
      `@Select("select 1") sync(): number ${body}`,
      `@Insert("insert into t values (1)") rows(): Promise<User> ${body}`,
      `@Select("select 1") #hidden(): Promise<number> ${body}`,
    ].join("\n"),
  );
  expect(faults.join("\n")).toMatchInlineSnapshot(`
    "stops at src/app/Users.ts:3: Users.stub() has no SQL. Give it @Select("…"), @Insert, @Update or @Delete, and the body { return generated(); }. Other code belongs in a service.
    stops at src/app/Users.ts:4: Users.bare() has no SQL. Give it @Select("…"), @Insert, @Update or @Delete, and the body { return generated(); }. Other code belongs in a service.
    stops at src/app/Users.ts:5: Users.both() has two statements. Give each its own method.
    stops at src/app/Users.ts:6: Users.loose() has no parameter name for #{name}. Write #{user.name}.
    stops at src/app/Users.ts:7: Users.typo() uses #{user.nmae}, and user has no field nmae. Its fields are id, note, name.
    stops at src/app/Users.ts:8: Users.alias() uses #{pair.middle}, and pair has no field middle. Its fields are left, right.
    stops at src/app/Users.ts:9: Users.inline() uses #{it.b}, and it has no field b. Its fields are a.
    stops at src/app/Users.ts:10: Users.entity() uses #{entity.name}, and entity has no field name. Its fields are id, label.
    stops at src/app/Users.ts:11: Users.untyped() does not declare what it promises. Declare Promise<Row[]>, Promise<Row | undefined>, or a value, as in Promise<number>.
    stops at src/app/Users.ts:12: Users.sync() does not declare what it promises. Declare Promise<Row[]>, Promise<Row | undefined>, or a value, as in Promise<number>.
    stops at src/app/Users.ts:13: Users.rows() promises rows, and its SQL returns none. Add a returning clause, or declare Promise<number>, Promise<boolean> or Promise<void>.
    stops at src/app/Users.ts:14: Users.#hidden() cannot be replaced by a generated method. Give it a plain name."
  `);
});

test("optional, inherited and computed fields are known, and an open type has any", async () => {
  const sql =
    "select #{u.name}, #{u.note}, #{p.right}, #{e.id}, #{e.label}, #{o.any}, #{ids.length}";
  const parameters = "u: User | undefined, p: Pair, e: Entity, o: Open, ids: number[]";
  expect(await faultsOf(`@Select("${sql}") all(${parameters}): Promise<void> ${body}`)).toEqual([]);
});

test("SQL may be built from constants, and from nothing else", async () => {
  const using = (table: string) =>
    planned(
      withMapper(
        `@Select("select 1 from " + table) one(): Promise<number> ${body}`,
        `const table = ${table};`,
      ),
    );
  expect((await using('"users"')).codes).toEqual([]);
  const { plan } = await using("process.env.TABLE");
  expect(plan.problems).toMatchObject([
    { code: "not-constant", stopsStart: true, at: { line: 3 } },
  ]);
});

function mall(annotations: string, members = "") {
  return {
    "src/app/App.ts": mts`${`import { Orders } from "../dao/Orders.js";
${annotations}
export class App {${members}}
@Service export class Checkout { constructor(orders: Orders) {} }`}`,
    "src/dao/Orders.ts": mts`@Mapper export abstract class Orders {}`,
    "src/report/Sales.ts": mts`@Mapper @Repository export abstract class Sales {}`,
  };
}

const source = (name: string) => `@Bean ${name}(): DataSource { return new PgliteDataSource(); }\n`;

test("scanBasePackages does not move the mapper scan", async () => {
  const { messages } = await planned(
    mall(`@Application({ scanBasePackages: ["app", "dao"] })\n@MapperScan`),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error missing-bean: Checkout needs an Orders, and there is no such bean

      src/app/App.ts:6
      6 │ @Service export class Checkout { constructor(orders: Orders) {} }
        │                                                      ^^^^^^

      dao.Orders would fit, but no @MapperScan reaches dao.
      @MapperScan on App scans app only, the package of App (src/app/App.ts:4).
      scanBasePackages is for components, and does not move the scan of @MapperScan (src/app/App.ts:3).

    warning unused-filter: @MapperScan on App looks for @Mapper, and finds no such class

      src/app/App.ts:4
      4 │ @MapperScan
        │  ^^^^^^^^^^"
  `);
});

test("a mapper says so when there is no @MapperScan", async () => {
  expect((await planned(mall("@Application"))).messages).toMatchInlineSnapshot(`
    "error missing-bean: Checkout needs an Orders, and there is no such bean

      src/app/App.ts:5
      5 │ @Service export class Checkout { constructor(orders: Orders) {} }
        │                                                      ^^^^^^

      dao.Orders would fit, but no @MapperScan is in force to look for its @Mapper (src/dao/Orders.ts:2).
      Put @MapperScan on the application, or on a configuration."
  `);
});

test("an application that declares no data source gets the embedded one", async () => {
  const { beans, codes, wiring } = await planned(mall(`@Application @MapperScan("dao")`));
  expect(codes).toEqual([]);
  expect(beans).toEqual(["app", "checkout", "orders", "dataSource"]);
  expect(wiring("orders").dataSource).toEqual(["dataSource"]);
});

test("a data source that is declared later than the scan still keeps the embedded one out", async () => {
  const { beans, codes } = await planned({
    ...mall("@Application", source("main")),
    "src/app/Db.ts": mts`@Configuration @MapperScan("dao") export class Db {}`,
  });
  expect(codes).toEqual([]);
  expect(beans).toEqual(["app", "checkout", "db", "orders", "main"]);
});

test("each scan has its data source, by name or as the primary one", async () => {
  const { wiring, codes } = await planned(
    mall(
      `@Application({ scanBasePackages: ["app", "report"] })
       @MapperScan({ basePackageClasses: Orders, nameGenerator: FullyQualifiedBeanNameGenerator })
       @MapperScan({ basePackages: "report", dataSource: "archive" })`,
      `@Primary ${source("main")} ${source("archive")}`,
    ),
  );
  expect(codes).toEqual([]);
  expect(wiring("dao.Orders").dataSource).toEqual(["main"]);
  expect(wiring("sales").dataSource).toEqual(["archive"]);
});

test("a data source that is ambiguous, misnamed or no data source is an error", async () => {
  const scanning = async (options: string) =>
    (
      await planned(
        mall(
          `@Application\n@MapperScan({ basePackages: "dao"${options} })`,
          source("main") + source("archive"),
        ),
      )
    ).messages;
  expect(await scanning("")).toMatchInlineSnapshot(`
    "error ambiguous-bean: Orders needs a DataSource, and 2 beans fit: main and archive

      src/dao/Orders.ts:2
      2 │ @Mapper export abstract class Orders {}
        │                               ^^^^^^

      main is App.main() (src/app/App.ts:5).
      archive is App.archive() (src/app/App.ts:6).

      Mark one @Primary, or have the @MapperScan on App name one."
  `);
  expect(await scanning(`, dataSource: "archiv"`)).toMatchInlineSnapshot(`
    "error missing-bean: Orders refers to archiv, and there is no bean of that name

      src/app/App.ts:4
      4 │ @MapperScan({ basePackages: "dao", dataSource: "archiv" })
        │  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      Did you mean archive?"
  `);
  expect(await scanning(`, dataSource: "app"`)).toMatchInlineSnapshot(`
    "error invalid-value: Orders needs a DataSource here, and app is an App

      src/app/App.ts:4
      4 │ @MapperScan({ basePackages: "dao", dataSource: "app" })
        │  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^"
  `);
  expect(await scanning(`, datasource: "main"`)).toContain("@MapperScan has no option datasource");
});

test("a project that does not import the mappers sees nothing of them", async () => {
  const { plan } = await planned({
    "src/App.ts": ts`@Application @ComponentScan("**") export class App {}`,
  });
  expect(JSON.stringify(plan.classes)).not.toMatch(/mapper/i);
  expect(plan.classes).toHaveLength(1);
});

test("the mappers join an open project with its first import of them, and leave with the last", async () => {
  const plain = { "src/App.ts": ts`@Application export class App {}` };
  const { project } = await planned(plain);
  async function afterSaving(files: Files) {
    writeFiles(project.root, files);
    project.refresh(Object.keys(files));
    const plan = await planProject(project, {}, { code: projectLoader(loaderSetupOf(project)) });
    return [plan.definitions.map(({ name }) => name), project.layout.modules.length];
  }
  const using = mts`@Application @MapperScan export class App {} @Mapper export abstract class Users {}`;
  expect(await afterSaving({ "src/App.ts": using })).toEqual([["app", "users", "dataSource"], 2]);
  expect(await afterSaving(plain)).toEqual([["app"], 1]);
});

test("a mapper of another module is missed by the default scan, and taken when it is named", async () => {
  const workspace = (scan: string, dependencies: object) =>
    planned({
      "package.json": `{ "workspaces": ["app", "orders"] }`,
      "orders/package.json": `{ "name": "@mall/orders" }`,
      "orders/src/dao/Orders.ts": mts`@Mapper export abstract class Orders {}`,
      "app/package.json": JSON.stringify({ name: "@mall/app", dependencies }),
      "app/src/web/App.ts": mts`@Application({ scanBasePackages: ["web", "mall.orders"] }) ${scan} export class App {}`,
    });
  const needed = { "@mall/orders": "*" };
  expect((await workspace("@MapperScan", needed)).why("Orders")).toContain(
    "scanBasePackages is for components, and does not move the scan of @MapperScan",
  );
  expect((await workspace('@MapperScan("mall.orders")', needed)).beans).toContain("orders");
  expect((await workspace('@MapperScan("mall.orders")', {})).why("Orders")).toContain(
    "Not a bean: not a dependency",
  );
});

test.each(["Set<number>", "ReadonlyMap<string, number>", "[number, string][]"])(
  "a method cannot promise %s",
  async (type) => {
    const { plan } = await planned(
      withMapper(`@Select("select 1") all(): Promise<${type}> { return generated(); }`),
    );
    expect(plan.problems.map(({ message, advice }) => `${message}. ${advice}`)).toEqual([
      "Users.all() promises a collection that rows do not come in. Declare an array of rows or of values, and rearrange it in a service.",
    ]);
  },
);

test("a url makes the default data source a server's, unless one is declared", async () => {
  const properties = { "beanscope.datasource.url": "postgres://localhost/shop" };
  const named = await planned(withMapper(""), { properties });
  expect([named.codes, named.wiring("users").dataSource]).toEqual([[], ["dataSource"]]);
  expect(named.verdicts).toMatchObject({
    ServerDataSource: "registered",
    EmbeddedDataSource: "condition-failed",
  });
  const declared = await planned(mall(`@Application @MapperScan("dao")`, source("main")), {
    properties,
  });
  expect(declared.beans).not.toContain("dataSource");
});

test.each([
  ["its own", `@AutoConfiguration @MapperScan export class A { BEAN } export class B {}`],
  ["a later one's", `@AutoConfiguration @MapperScan export class A {} export class B { BEAN }`],
])("an auto-configuration's mappers get %s data source", async (_, classes) => {
  const bean = "@Bean @ConditionalOnMissingBean main(): DataSource { return new PgDataSource(); }";
  const { codes, beans, wiring } = await planned({
    "package.json": JSON.stringify({ beanscope: { autoConfiguration: ["db.A", "db.B"] } }),
    "src/app/App.ts": mts`@Application export class App {}`,
    "src/db/Db.ts": mts`${classes.replace("BEAN", bean)} @Mapper export abstract class Users {}`,
  });
  expect([codes, wiring("users").dataSource]).toEqual([[], ["main"]]);
  expect(beans).not.toContain("dataSource");
});

test("a mapper whose own scan is turned off is not blamed on the application's", async () => {
  const { plan, why, verdicts } = await planned({
    ...withMapper(""),
    "src/app/Audit.ts": mts`
      @Configuration @ConditionalOnProperty("audit.on")
      @MapperScan("audit") export class Audit {}`,
    "src/audit/Trail.ts": mts`@Mapper export abstract class Trail {}`,
    "src/other/Stray.ts": mts`@Mapper export abstract class Stray {}`,
  });
  expect(verdicts.MapperRegistrar).toBe((await planned(withMapper(""))).verdicts.MapperRegistrar);
  expect(why("Trail")).toMatchInlineSnapshot(`
    "audit.Trail
      Not a bean: not scanned, its @MapperScan is off

      ✘ the @MapperScan that reaches it is not in force  src/audit/Trail.ts:2
          Audit has one, but is not a bean: condition @ConditionalOnProperty("audit.on") failed: audit.on is not set  src/app/Audit.ts:2

      src/audit/Trail.ts:2
      2 │ @Mapper export abstract class Trail {}
        │  ^^^^^^"
  `);
  expect(plan.classes.find(({ name }) => name === "other.Stray")?.deciding?.reason).toBe(
    "no @MapperScan reaches other",
  );
});

test("a mapper that a component scan has made a plain bean is warned of", async () => {
  const { messages } = await planned(
    withMapper(
      "",
      "@Mapper @Repository export class Plain {}\n@Mapper @Repository export abstract class Fine {}",
    ),
  );
  expect(messages).toMatchInlineSnapshot(`
    "warning overlapping-scans: @MapperScan on App cannot make Plain, since a scan by App has made a plain bean of it

      src/app/Users.ts:5
      5 │ @Mapper @Repository export class Plain {}
        │                                  ^^^^^

      Make the class abstract, or take off its stereotype."
  `);
});
