import { describe, expect, onTestFinished, test } from "vitest";
import { Container } from "../../src/container/container.js";
import { started } from "../support/application.js";
import { tempProject } from "../support/project.js";
import { postgresServer } from "./server.js";
import { mts } from "./support.js";

const schema = `
  drop table if exists users;
  create table users (id bigserial primary key, name text not null unique, note text, born date);
  insert into users (name, born) values ('Ada', '1815-12-10'), ('Bo', null);`;

const methods = Object.entries({
  "all(): Promise<User[]>": `@Select("select * from users order by id")`,
  "find(id: number): Promise<User | undefined>": `@Select("select id, name from users where id = #{id}")`,
  "get(id: number): Promise<User>": `@Select("select id, name from users where id >= #{id}")`,
  "names(...ids: number[]): Promise<string[]>": `@Select("select name from users where id = any(#{ids}) order by id")`,
  "note(name: string): Promise<string | null>": `@Select("select note from users where name = #{name}")`,
  "born(name: string): Promise<Date>": `@Select("select born from users where name = #{name}")`,
  "count(): Promise<number>": `@Select("select count(*) from users")`,
  "asNumber(text: string): Promise<number>": `@Select("select #{text}::numeric")`,
  "asBigint(value: bigint): Promise<bigint>": `@Select("select #{value}::bigint")`,
  "quoted(): Promise<string>": `@Select("select '#{a}' || $$#{b}$$ -- #{c}")`,
  "wide(): Promise<string>": `@Select("select 1 as a, 2 as b")`,
  "types(): Promise<object>": `@Select("select array[1]::bigint[] as ids, interval '1 day' as span, 1.5 as exact")`,
  "add(user: NewUser): Promise<number>": `@Insert("insert into users (name, note) values (#{user.name}, #{user.note}) returning id")`,
  "annotate(note: string): Promise<number>": `@Update("update users set note = #{note}")`,
  "remove(name: string): Promise<boolean>": `@Delete("delete from users where name = #{name}")`,
  "clear(): Promise<void>": `@Delete("delete from users")`,
}).map(([signature, annotation]) => `${annotation} ${signature} { return generated(); }`);

function application(members: string) {
  return {
    "src/app/App.ts": mts`@Application @MapperScan export class App { ${members} }`,
    "src/app/Users.ts": mts`
      interface NewUser { name: string; note?: string }
      interface User extends NewUser { id: number }
      @Mapper export abstract class Users { ${methods.join("\n")} }`,
  };
}

async function usersOf(members: string, properties = {}) {
  const running = await started(application(members), { properties });
  const { Users } = running.loader.loaded("src/app/Users.ts");
  return { ...running, Users, users: running.context.getBean(Users) };
}

async function expectEveryShape(users) {
  const ada = { id: 1, name: "Ada" };
  expect(await users.all()).toEqual([
    { ...ada, note: null, born: new Date("1815-12-10") },
    { id: 2, name: "Bo", note: null, born: null },
  ]);
  expect([await users.find(1), await users.find(9)]).toEqual([ada, undefined]);
  expect(await users.names(2, 1, 9)).toEqual(["Ada", "Bo"]);
  expect([await users.note("Ada"), await users.note("nobody")]).toEqual([null, null]);
  expect(await users.count()).toBe(2);
  expect(await users.asNumber("1.50")).toBe(1.5);
  expect([await users.asBigint(1n), await users.asBigint(2n ** 60n)]).toEqual([1n, 2n ** 60n]);
  expect(await users.quoted()).toBe("#{a}#{b}");
  expect(await users.types()).toEqual({ ids: [1], span: "1 day", exact: "1.5" });

  const name = "O'Hara'); delete from users; -- #{x} $1";
  expect(await users.add({ name })).toBe(3);
  expect(await users.get(3)).toEqual({ id: 3, name });
  expect(await users.annotate("seen")).toBe(3);
  expect([await users.remove(name), await users.remove(name)]).toEqual([true, false]);

  const failure = (call: Promise<unknown>) => call.catch(({ message }) => message);
  expect([
    await failure(users.get(1)),
    await failure(users.get(9)),
    await failure(users.born("Bo")),
    await failure(users.wide()),
    await failure(users.asNumber("9007199254740993")),
  ]).toEqual([
    "Users.get() failed: it promises one row, and got 2",
    "Users.get() failed: it got no row. To allow that, add | undefined to its type",
    "Users.born() failed: it got NULL. To allow that, add | undefined to its type",
    "Users.wide() failed: it promises a single value, and got the columns a, b",
    "Users.asNumber() failed: it got an integer that a number cannot hold. Declare bigint",
  ]);
  await expect(users.add({ name: "Ada" })).rejects.toMatchObject({
    message: 'Users.add() failed: duplicate key value violates unique constraint "users_name_key"',
    cause: { code: "23505" },
  });
  expect(await users.clear()).toBeUndefined();
}

test("the embedded database gives every shape, and keeps its rows over a restart", async () => {
  const dataDir = `${tempProject()}/data/users`;
  const first = await usersOf("", { "beanscope.datasource.data-dir": dataDir });
  expect(first.users).toBeInstanceOf(first.Users);
  await first.context.getBean("dataSource").execute(schema);
  await expectEveryShape(first.users);

  const restarted = () => new Container(first.plan, first.loader);
  await expect(restarted().start()).rejects.toThrow(
    `the database in ${dataDir} is in use by another data source of this process. Give each its own folder`,
  );

  const unawaited = first.users.add({ name: "Cy" });
  await first.context.close();
  await unawaited;
  await expect(first.users.count()).rejects.toThrow(
    "Users.count() failed: the data source is closed",
  );

  const second = restarted();
  onTestFinished(() => second.close());
  await second.start();
  expect(await second.context.getBean("users").all()).toMatchObject([{ name: "Cy" }]);
});

describe("a pg pool", () => {
  const server = postgresServer();
  const declaring = (options: object) =>
    `@Bean main(): DataSource { return new PgDataSource(${JSON.stringify({ url: server.url, pool: { max: 1 }, ...options })}); }`;

  test("gives the same shapes", async () => {
    const schemaFile = `${tempProject({ "schema.sql": `\ufeff${schema}` })}/schema.sql`;
    const { users, beans } = await usersOf(declaring({ schemaFile }));
    expect(beans).toEqual(["app", "main", "users"]);
    await expectEveryShape(users);
  });

  test("is the default data source where a property names its server", async () => {
    const properties = {
      "beanscope.datasource.url": server.url,
      "beanscope.datasource.schema": schema,
    };
    const { context } = await started(application(""), { properties });
    expect(Object(context.getBean("dataSource")).constructor.name).toBe("ServerDataSource");
    expect(await Object(context.getBean("users")).count()).toBe(2);
  });

  test("fails the start at the faulty line of its schema", async () => {
    const schemaFile = `${tempProject({ "schema.sql": "select 1;\n\ncraete table t ();" })}/schema.sql`;
    await expect(usersOf(declaring({ schemaFile }))).rejects.toThrow(
      `the schema failed at ${schemaFile}:3: syntax error at or near "craete"`,
    );
  });
});
