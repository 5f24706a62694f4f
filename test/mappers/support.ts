import fs from "node:fs";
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
    ...lib,
    "src/app/App.ts": mts`@Application @MapperScan export class App {}`,
    "src/app/Users.ts": mts`${`@Mapper export abstract class Users {\n${members}\n}\n${more}`}`,
  };
}
export const lib = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { paths: { "beanscope/mappers": ["./src/lib/index.ts"] } },
  }),
  ...Object.fromEntries(
    fs.readdirSync("src/mappers").map((f) => ["src/lib/" + f, fs.readFileSync("src/mappers/" + f)]),
  ),
};
