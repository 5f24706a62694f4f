import type * as Driver from "pg";
import type { DataSourceOptions } from "./data-source.js";
import { type Connection, DrivenDataSource } from "./driven-data-source.js";
import { loadDriver } from "./drivers.js";
import { messageOf } from "./errors.js";
import { leavingNoTransaction, mayBeginTransaction } from "./open-transaction.js";

export interface PgOptions extends DataSourceOptions {
  /** `postgres://user:password@host/database`. Without it, `pg` reads `PGHOST` and its like. */
  url?: string;
  /** Further options of `pg`'s `Pool`, such as `max` and `ssl`. */
  pool?: object;
}

/** A pool of connections to a PostgreSQL server. It needs the package `pg`. */
export class PgDataSource extends DrivenDataSource {
  constructor(options: PgOptions = {}) {
    super(options, () => connect(options));
  }
}

async function connect({ url, pool: options }: PgOptions): Promise<Connection> {
  const driver = await loadDriver<typeof Driver>("pg", "a PgDataSource");
  const pool = new driver.Pool({
    connectionString: url,
    types: asInPglite(driver),
    allowExitOnIdle: true,
    ...options,
  });
  // The pool drops an idle connection that breaks. Unheard, the event would end the process.
  pool.on("error", ignore);
  try {
    (await pool.connect()).release();
  } catch (cause) {
    await pool.end();
    throw new Error(`connecting to PostgreSQL failed: ${messageOf(cause)}`, { cause });
  }
  return {
    async query(text, values) {
      // Without parameters, `pg` would otherwise run several statements.
      const query = { text, values, queryMode: "extended" };
      const { rows, rowCount } = await run(pool, query);
      return { rows, count: rowCount ?? rows.length };
    },
    execute: (text) => run(pool, { text }),
    close: () => pool.end(),
  };
}

async function run(pool: Driver.Pool, query: Driver.QueryConfig): Promise<Driver.QueryResult> {
  if (!mayBeginTransaction(query.text)) return pool.query(query);
  const client = await pool.connect();
  client.on("error", ignore);
  let hasFailed = true;
  try {
    const result = await leavingNoTransaction(
      () => client.query(query),
      (script) => client.query(script),
      () => client.getTransactionStatus?.(),
    );
    hasFailed = false;
    return result;
  } finally {
    // After a timeout it may still be busy, or in its transaction, so it is closed.
    client.release(hasFailed);
    client.off("error", ignore);
  }
}

function ignore(): void {}

const int8Array = 1016;

/** Reads the types on which the drivers differ as PGlite does, so that a mapper works on both. */
function asInPglite({ TypeOverrides, types }: typeof Driver): Driver.CustomTypesConfig {
  const { INT8, DATE, INTERVAL } = types.builtins;
  const integers = (value: unknown): unknown => {
    if (typeof value !== "string") return Array.isArray(value) ? value.map(integers) : value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
  };
  const overrides = new TypeOverrides();
  // Its declaration has the parser take a number.
  const readArray: CallableFunction = overrides.getTypeParser(int8Array);
  overrides.setTypeParser(INT8, integers);
  overrides.setTypeParser(int8Array, (text) => integers(readArray(text)));
  overrides.setTypeParser(DATE, (text) => new Date(text));
  overrides.setTypeParser(INTERVAL, (text) => text);
  return overrides;
}
