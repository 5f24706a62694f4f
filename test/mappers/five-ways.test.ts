// These use a server, since an embedded database in each process would take seconds to make.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { repository, startNode } from "../support/command.js";
import {
  bundle,
  compile,
  installed,
  type Kind,
  link,
  settings,
  wayNames,
  ways,
} from "../support/deployment.js";
import { postgresServer } from "./server.js";
import { mts } from "./support.js";

const server = postgresServer();
const pg = path.join(repository, "node_modules/pg");

function shop(kind: Kind, compilerOptions = {}) {
  const dir = installed({
    ...settings({ name: "shop" }, kind, compilerOptions),
    "src/app/App.ts": mts`
      @Application()
      @MapperScan({ basePackages: "../dao", dataSource: "main" })
      @MapperScan("\${extra:audit}")
      export class App {
        @Bean() main(url: Value<string, "\${db.url}">): DataSource {
          return new PgDataSource({ url, pool: { max: 1 } });
        }
      }`,
    "src/dao/Base.ts": mts`
      export abstract class Base<Id> {
        @Select("select #{id}::int * 2") twice(id: Id): Promise<Id> { return generated(id); }
      }`,
    "src/dao/Sums.ts": mts`
      import { Base } from "./Base.js";
      @Mapper export abstract class Sums extends Base<number> {}`,
    // Nothing imports this file.
    "src/audit/Clock.ts": mts`
      @Mapper() export abstract class Clock {
        @Select("select 'noon'") now(): Promise<string> { return generated(); }
      }`,
    "src/main.ts": `
      import { run } from "beanscope";
      import { PgDataSource } from "beanscope/mappers";
      import { App } from "./app/App.js";
      import { Sums } from "./dao/Sums.js";
      declare const console: { log(...words: unknown[]): void };
      void run(App).then(async (context) => {
        const sums = context.getBean(Sums);
        const clock = context.getBean<{ now(): Promise<string> }>("clock");
        console.log(sums instanceof Sums, context.getBean("main") instanceof PgDataSource);
        console.log(String(await sums.twice(21)), await clock.now());
        await context.close();
        console.log("done");
      });`,
  });
  link(dir, "node_modules/pg", pg);
  return dir;
}

async function bundled(dir: string, kind: Kind, env: NodeJS.ProcessEnv) {
  const file = await bundle(dir, kind);
  fs.rmSync(path.join(dir, "src"), { recursive: true });
  const start = () => startNode(path.dirname(file), [file], { ...env, NODE_PATH: "" }).ended;
  expect((await start()).stderr).toContain(
    "a PgDataSource needs the package pg, which is not installed. Run: npm install pg",
  );
  link(path.dirname(file), "node_modules/pg", pg);
  return start();
}

describe.each([
  ["an ES module with standard decorators", {}],
  ["CommonJS with experimental decorators", { commonJs: true, legacyDecorators: true }],
])("%s", (_, kind: Kind) => {
  test("a mapper is valid TypeScript, under the strictest options", async () => {
    const strict = { strict: true, noUnusedParameters: true, noImplicitOverride: true };
    await compile(shop(kind, { ...strict, noCheck: false, lib: ["es2023"], noEmit: true }));
  });

  test.each(wayNames)("mappers work under %s", async (way) => {
    const env = { DB_URL: server.url };
    const dir = shop(kind);
    const ended = await (way === "esbuild"
      ? bundled(dir, kind, env)
      : ways[way](dir, { ...kind, env }));
    expect(ended).toEqual({ status: 0, stderr: "", stdout: "true true\n42 noon\ndone\n" });
  });
});
