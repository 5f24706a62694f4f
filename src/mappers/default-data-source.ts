import {
  type Class,
  Component,
  ConditionalOnMissingBean,
  type DeferredImportSelector,
  type Environment,
  typeOf,
} from "beanscope";
import type { DataSource } from "./data-source.js";
import { PgliteDataSource } from "./pglite-data-source.js";

/** The data source of an application that declares none. */
@Component("dataSource")
@ConditionalOnMissingBean(typeOf<DataSource>())
export class EmbeddedDataSource extends PgliteDataSource {
  constructor(environment: Environment) {
    super({
      dataDir: environment.getProperty("beanscope.datasource.data-dir"),
      schema: environment.getProperty("beanscope.datasource.schema"),
      schemaFile: environment.getProperty("beanscope.datasource.schema-file"),
    });
  }
}

/** Deferred, so that every other configuration has declared its data sources by then. */
export class DefaultDataSourceSelector implements DeferredImportSelector {
  selectImports(): Class[] {
    return [EmbeddedDataSource];
  }
}
