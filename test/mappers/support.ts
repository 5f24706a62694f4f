import { ts } from "../support/plan.js";

const names =
  "DataSource Delete generated Insert Mapper MapperScan PgDataSource PgliteDataSource Select Update".split(
    " ",
  );

/** Like `ts`, and imports what it uses of the mappers too, on the same line. */
export function mts(strings: TemplateStringsArray, ...values: unknown[]) {
  const text = ts(strings, ...values);
  const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  return `import { ${used.join(", ")} } from "beanscope/mappers"; ${text}`;
}

/** An application with one mapper, whose first member stands on line 3 of src/app/Users.ts. */
export function withMapper(members: string, more = "") {
  return {
    "src/app/App.ts": mts`@Application @MapperScan export class App {}`,
    "src/app/Users.ts": mts`${`@Mapper export abstract class Users {\n${members}\n}\n${more}`}`,
  };
}
