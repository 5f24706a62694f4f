import type { FactoryBean } from "beanscope";
import type { DataSource } from "./data-source.js";
import { messageOf } from "./errors.js";
import { shapeResult } from "./results.js";
import type { Binding, Statement } from "./statements.js";

/** Gives an instance of a subclass of the mapper, whose methods run the statements. */
export class MapperFactoryBean implements FactoryBean<object> {
  constructor(
    private readonly type: new () => object,
    private readonly statements: readonly Statement[],
    private readonly dataSource: DataSource,
  ) {}

  getObject(): object {
    const Generated = class extends this.type {};
    Object.defineProperty(Generated, "name", { value: this.type.name });
    for (const statement of this.statements) {
      const value = (...args: unknown[]): Promise<unknown> => this.run(statement, args);
      Object.defineProperty(Generated.prototype, statement.method, {
        value,
        writable: true,
        configurable: true,
      });
    }
    return new Generated();
  }

  private async run({ title, sql, bindings, shape }: Statement, args: unknown[]): Promise<unknown> {
    try {
      const values = bindings.map((binding) => valueOf(binding, args));
      return shapeResult(await this.dataSource.query(sql, values), shape);
    } catch (cause) {
      throw new Error(`${title} failed: ${messageOf(cause)}`, { cause });
    }
  }
}

/** What is not there, at any step, is NULL. */
function valueOf({ index, isRest, fields }: Binding, args: readonly unknown[]): unknown {
  const argument = isRest ? args.slice(index) : args[index];
  const member = (holder: unknown, name: string): unknown =>
    holder === undefined || holder === null ? null : Reflect.get(Object(holder), name);
  return fields.reduce(member, argument) ?? null;
}
