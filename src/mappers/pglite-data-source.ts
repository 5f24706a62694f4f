import type * as Driver from "@electric-sql/pglite";
import { claimDataDirectory } from "./data-directory.js";
import type { DataSourceOptions } from "./data-source.js";
import { type Connection, DrivenDataSource } from "./driven-data-source.js";
import { loadDriver } from "./drivers.js";
import { messageOf } from "./errors.js";
import { leavingNoTransaction, mayBeginTransaction } from "./open-transaction.js";

export interface PgliteOptions extends DataSourceOptions {
  /** Where the rows are kept, relative to the working directory. Without it, they are in memory. */
  dataDir?: string;
}

/** PostgreSQL inside this process. It needs the package `@electric-sql/pglite`. */
export class PgliteDataSource extends DrivenDataSource {
  constructor(options: PgliteOptions = {}) {
    super(options, () => connect(options));
  }
}

async function connect({ dataDir }: PgliteOptions): Promise<Connection> {
  const { PGlite } = await loadDriver<typeof Driver>(
    "@electric-sql/pglite",
    "the embedded database",
  );
  const directory = dataDir ? claimDataDirectory(dataDir) : undefined;
  // After a crash, the timer of that log would keep a finished process alive for ever.
  const startParams = [
    ...(PGlite.defaultStartParams ?? []),
    "-c",
    "log_startup_progress_interval=0",
  ];
  const database = await PGlite.create({ dataDir: directory?.path, startParams }).catch(
    (cause: unknown) => {
      directory?.release();
      const what = dataDir ? `the database in ${dataDir}` : "the embedded database";
      throw new Error(`${what} cannot be opened: ${messageOf(cause)}`, { cause });
    },
  );
  directory?.markComplete();
  const run = oneAtATime(database);
  return {
    async query(sql, parameters) {
      const { rows, affectedRows } = await run(sql, () => database.query(sql, parameters));
      return { rows, count: affectedRows || rows.length };
    },
    execute: (script) => run(script, () => database.exec(script)),
    close: () => database.close().finally(() => directory?.release()),
  };
}

/** PGlite has one connection, so a call must be over, rollback and all, before the next begins. */
function oneAtATime(
  database: Driver.PGlite,
): <T>(sql: string, work: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (sql, work) => {
    const running = last.then(() =>
      mayBeginTransaction(sql)
        ? leavingNoTransaction(work, (script) => database.exec(script))
        : work(),
    );
    last = running.catch(() => undefined);
    return running;
  };
}
