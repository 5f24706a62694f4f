import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { PgDataSource, PgliteDataSource } from "#dist/mappers.js";
import { postgresServer } from "./server.js";

const server = postgresServer();
const leftOpen =
  "the SQL left a transaction open, so it was rolled back. Put begin and commit in one script for execute()";

describe.each([
  ["the embedded database", () => new PgliteDataSource()],
  ["a pool", () => new PgDataSource({ url: server.url, pool: { max: 1 } })],
])("%s", (_, create) => {
  let source;
  beforeAll(() => void (source = create()));
  beforeEach(() => source.execute("drop table if exists t; create table t (a int)"));
  afterAll(() => source.destroy());

  /** What a rollback would not take away. */
  async function committed() {
    await source.execute("rollback");
    return (await source.query("select a from t order by a")).rows.map(({ a }) => a);
  }

  test("runs a script's own transaction", async () => {
    await source.execute("begin; insert into t values (1); insert into t values (2); commit");
    await source.execute("do $$\nbegin\n insert into t values (3); end $$");
    expect(await committed()).toEqual([1, 2, 3]);
  });

  test("stays usable after a script fails inside its transaction", async () => {
    await expect(
      source.execute("begin; insert into t values (1); select 1 / 0; commit"),
    ).rejects.toThrow("division by zero");
    await source.query("insert into t values (2)");
    expect(await committed()).toEqual([2]);
  });

  test.each([
    ["query", "begin"],
    ["query", "start /* a */ transaction"],
    ["query", "-- first\r\n  START  TRANSACTION isolation level serializable"],
    ["execute", "/* all or nothing */ BEGIN; insert into t values (1)"],
    ["execute", "select 1;begin; savepoint s; rollback to s"],
    ["execute", "begin; commit and chain"],
  ])("keeps others' rows out of a transaction that %s(%j) leaves open", async (method, sql) => {
    const [opened] = await Promise.allSettled([
      source[method](sql),
      source.query("insert into t values (2)"),
    ]);
    expect(opened).toMatchObject({ reason: { message: leftOpen } });
    expect(await committed()).toEqual([2]);
  });
});
