import {
  type Class,
  Component,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  type DeferredImportSelector,
  type Environment,
  typeOf,
} from "beanscope";
import type { DataSource, DataSourceOptions } from "./data-source.js";
import { PgDataSource } from "./pg-data-source.js";
import { PgliteDataSource } from "./pglite-data-source.js";

/** The data source of an application that declares none, and names a server. */
@Component("dataSource")
@ConditionalOnProperty("beanscope.datasource.url")
@ConditionalOnMissingBean(typeOf<DataSource>())
export class ServerDataSource extends PgDataSource {
  constructor(environment: Environment) {
    super({ url: environment.getProperty("beanscope.datasource.url"), ...schemaIn(environment) });
  }
}

/** The data source of an application that declares none, and names no server. */
@Component("dataSource")
@ConditionalOnMissingBean(typeOf<DataSource>())
export class EmbeddedDataSource extends PgliteDataSource {
  constructor(environment: Environment) {
    super({
      dataDir: environment.getProperty("beanscope.datasource.data-dir"),
      ...schemaIn(environment),
    });
  }
}

function schemaIn(environment: Environment): DataSourceOptions {
  return {
    schema: environment.getProperty("beanscope.datasource.schema"),
    schemaFile: environment.getProperty("beanscope.datasource.schema-file"),
  };
}

/** Deferred, so that every other configuration has declared its data sources by then. */
export class DefaultDataSourceSelector implements DeferredImportSelector {
  selectImports(): Class[] {
    return [ServerDataSource, EmbeddedDataSource];
  }
}
