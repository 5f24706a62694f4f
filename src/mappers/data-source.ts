/** A PostgreSQL database. Mappers use the bean that says `implements DataSource`. */
export interface DataSource {
  /** Runs one statement. `$1`, `$2` and so on are bound to the parameters. */
  query<Row = Record<string, unknown>>(
    sql: string,
    parameters?: readonly unknown[],
  ): Promise<QueryResult<Row>>;
  /** Runs several statements without parameters, such as a schema. */
  execute(script: string): Promise<void>;
}

export interface QueryResult<Row = Record<string, unknown>> {
  readonly rows: Row[];
  /** How many rows the statement selected, inserted, updated or deleted. */
  readonly count: number;
}

/** The schema is run each time the data source opens, so write `create table if not exists`. */
export interface DataSourceOptions {
  /** SQL. */
  schema?: string;
  /** A file of SQL, relative to the working directory. It is run before `schema`. */
  schemaFile?: string;
}
