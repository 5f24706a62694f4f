export { Delete, generated, Insert, Mapper, Select, Update } from "./annotations.js";
export type { DataSource, DataSourceOptions, QueryResult } from "./data-source.js";
export { MapperScan, type MapperScanOptions } from "./mapper-scan.js";
export { PgDataSource, type PgOptions } from "./pg-data-source.js";
export { PgliteDataSource, type PgliteOptions } from "./pglite-data-source.js";
