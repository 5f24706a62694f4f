// What only a server can show: several connections, a password, and going away.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PgDataSource } from "#dist/mappers.js";
import { eventually } from "../watch/support.js";
import { createPostgres, hasPostgres } from "./postgres.js";

describe.runIf(hasPostgres)("a pool on a PostgreSQL server", () => {
  let server;
  beforeAll(async () => void (server = await createPostgres()));
  afterAll(() => server.remove());

  function pool(name: string, options = {}) {
    const source = new PgDataSource({
      url: server.url,
      pool: { application_name: name, idleTimeoutMillis: 0 },
      ...options,
    });
    onTestFinished(() => source.destroy());
    return source;
  }

  const connections = "from pg_stat_activity where application_name = $1";

  test("runs statements side by side, and closes its connections once they have ended", async () => {
    const [source, observer] = [pool("busy"), pool("observer")];
    const count = async (where = "") =>
      (await observer.query(`select 1 ${connections} ${where}`, ["busy"])).count;
    await observer.query("select pg_advisory_lock(1)");
    const waiting = [1, 2, 3].map((n) =>
      source.query("select $1::int as n from pg_advisory_xact_lock(1)", [n]),
    );
    await eventually(async () => expect(await count("and wait_event_type = 'Lock'")).toBe(3));

    const closing = source.destroy();
    await observer.query("select pg_advisory_unlock(1)");
    await closing;
    expect((await Promise.all(waiting)).flatMap(({ rows }) => rows)).toEqual([
      { n: 1 },
      { n: 2 },
      { n: 3 },
    ]);
    await eventually(async () => expect(await count()).toBe(0));
  });

  test.each(["select pg_sleep(600)", "begin; select pg_sleep(600); commit"])(
    "loses only the call whose connection is ended: %s",
    async (sql) => {
      const [source, observer] = [pool("ended"), pool("observer")];
      const failure = source.execute(sql).catch((error) => error);
      const end = `select pg_terminate_backend(pid) ${connections} and wait_event = 'PgSleep'`;
      await eventually(async () => expect((await observer.query(end, ["ended"])).count).toBe(1));
      expect(await failure).toMatchObject({ code: "57P01" });
      expect((await source.query("select 1 as one")).rows).toEqual([{ one: 1 }]);
    },
  );

  test("drops a connection whose transaction it could not roll back in time", async () => {
    const observer = pool("observer", { schema: "create table late (a int)" });
    const source = pool("timed", { pool: { max: 1, query_timeout: 2000 } });
    await observer.query("select pg_advisory_lock(2)");
    await expect(source.execute("begin; select pg_advisory_xact_lock(2)")).rejects.toThrow(
      "Query read timeout",
    );
    await observer.query("select pg_advisory_unlock(2)");
    await source.query("insert into late values (1)");
    expect((await observer.query("select a from late")).rows).toEqual([{ a: 1 }]);
  });

  test("leaves no error in the server's log for a script that commits", async () => {
    const source = pool("quiet");
    const before = server.log().length;
    await source.execute("begin; select 1; commit");
    await source.execute("do $$ begin raise log 'the end'; end $$");
    await eventually(async () => expect(server.log().slice(before)).toContain("the end"));
    expect(server.log().slice(before)).not.toContain("ERROR");
  });

  test("outlives a restart of the server", async () => {
    const source = pool("restarted", { schema: "create table kept as select 7 as n" });
    await source.afterPropertiesSet();
    await server.stop();
    await expect(source.query("select n from kept")).rejects.toThrow();
    await expect(pool("late").afterPropertiesSet()).rejects.toThrow(
      /^connecting to PostgreSQL failed: connect ECONNREFUSED 127\.0\.0\.1:\d+$/,
    );
    await server.start();
    expect((await source.query("select n from kept")).rows).toEqual([{ n: 7 }]);
  });

  test("says that a password is wrong, and not what it is", async () => {
    const url = server.url.replace("s3cret", "wrong");
    await expect(pool("refused", { url }).afterPropertiesSet()).rejects.toThrow(
      /^connecting to PostgreSQL failed: password authentication failed for user "postgres"$/,
    );
  });
});
