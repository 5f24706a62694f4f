import fs from "node:fs/promises";
import path from "node:path";
import type { DisposableBean, InitializingBean } from "beanscope";
import type { DataSource, DataSourceOptions, QueryResult } from "./data-source.js";
import { messageOf } from "./errors.js";

/** An open database, as a driver gives it. */
export interface Connection {
  query(sql: string, parameters: unknown[]): Promise<{ rows: unknown[]; count: number }>;
  execute(script: string): Promise<unknown>;
  close(): Promise<void>;
}

/** Opens at start-up or on first use, runs the schema, and lets running statements end before it closes. */
export abstract class DrivenDataSource implements DataSource, InitializingBean, DisposableBean {
  readonly #options: DataSourceOptions;
  readonly #connect: () => Promise<Connection>;
  readonly #running = new Set<Promise<unknown>>();
  #opening?: Promise<Connection>;
  #closing?: Promise<void>;

  constructor(options: DataSourceOptions, connect: () => Promise<Connection>) {
    this.#options = options;
    this.#connect = connect;
  }

  query<Row = Record<string, unknown>>(
    sql: string,
    parameters: readonly unknown[] = [],
  ): Promise<QueryResult<Row>> {
    // Only the caller knows what its SQL selects.
    return this.#use((open) => open.query(sql, [...parameters])) as Promise<QueryResult<Row>>;
  }

  async execute(script: string): Promise<void> {
    await this.#use((open) => open.execute(script));
  }

  async afterPropertiesSet(): Promise<void> {
    await this.#use(async () => undefined);
  }

  /** Closes it. The container does that for a bean. */
  destroy(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #use<T>(work: (open: Connection) => Promise<T>): Promise<T> {
    if (this.#closing) throw new Error("the data source is closed");
    const running = (this.#opening ??= this.#open()).then(work);
    this.#running.add(running);
    try {
      return await running;
    } finally {
      this.#running.delete(running);
    }
  }

  async #open(): Promise<Connection> {
    let open: Connection | undefined;
    try {
      const scripts = await schemaOf(this.#options);
      open = await this.#connect();
      for (const script of scripts) await runSchema(open, script);
      return open;
    } catch (error) {
      await open?.close();
      // The database may be there by the next use.
      this.#opening = undefined;
      throw error;
    }
  }

  async #close(): Promise<void> {
    await Promise.allSettled(this.#running);
    await (await this.#opening)?.close();
  }
}

interface Script {
  readonly sql: string;
  readonly file?: string;
}

async function schemaOf({ schema, schemaFile: file }: DataSourceOptions): Promise<Script[]> {
  const written = schema ? [{ sql: schema }] : [];
  if (!file) return written;
  try {
    return [{ sql: new TextDecoder().decode(await fs.readFile(file)), file }, ...written];
  } catch (cause) {
    const isMissing = Reflect.get(Object(cause), "code") === "ENOENT";
    const reason = isMissing ? `there is no ${path.resolve(file)}` : messageOf(cause);
    throw new Error(`the schema file ${file} cannot be read: ${reason}`, { cause });
  }
}

async function runSchema(open: Connection, { sql, file }: Script): Promise<void> {
  try {
    await open.execute(sql);
  } catch (cause) {
    // PostgreSQL counts characters from 1, and gives a position for some errors only.
    const position = Number(Reflect.get(Object(cause), "position"));
    const line = [...sql].slice(0, position).filter((each) => each === "\n").length + 1;
    const where = file
      ? ` at ${file}${position > 0 ? `:${line}` : ""}`
      : position > 0
        ? ` on its line ${line}`
        : "";
    throw new Error(`the schema failed${where}: ${messageOf(cause)}`, { cause });
  }
}
