import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";
import { link } from "../support/project.js";

const dao = ts`@Repository export class Dao {}`;

/** It logs whether the bean is of the very class that it imported. */
const importing = (specifier: string, scan = "") => ts`
  import { Dao } from ${JSON.stringify(specifier)};
  @Application(${scan}) export class App { constructor(dao: Dao) { log(dao instanceof Dao); } }`;

describe("a folder may have", () => {
  test.each([
    ["dots", "v1.2", "v1.2"],
    ["dashes", "data-access", "data-access"],
    ["spaces", "my data", "my?data"],
    ["square brackets", "[id]", "[id]"],
    ["round brackets", "(admin)", "(admin)"],
    ["non-Latin letters", "数据/данные", "数据.данные"],
    ["signs of a URL", "a#b%20c@d", "a#b%20c@d"],
    ["the ending of a file", "chart.ts", "chart.ts"],
  ])("%s", async (_, folder, written) => {
    const { bean, logged, codes, why } = await started({
      [`src/${folder}/Dao.ts`]: dao,
      "src/App.ts": importing(
        `./${folder}/Dao`,
        JSON.stringify(written).replace(/.+/, "{ scanBasePackages: $& }"),
      ),
    });
    const name = `${folder.replaceAll("/", ".")}.Dao`;
    expect({ codes, logged }).toEqual({ codes: [], logged: [true] });
    expect(bean("dao").type).toMatchObject({ name });
    expect(why(name)).toContain(`src/${folder}/Dao.ts:2`);
  });

  test("spaces, in a package that is written relative to the file", async () => {
    const { beans } = await planned({
      "src/my app/App.ts": ts`@Application({ scanBasePackages: "./dao" }) export class App {}`,
      "src/my app/dao/Dao.ts": dao,
    });
    expect(beans).toEqual(["app", "dao"]);
  });
});

test("Windows separators may stand in imports, packages, locations and tsconfig", async () => {
  const { logged, codes, context } = await started({
    "tsconfig.json": String.raw`{ "extends": ".\\config\\base.json" }`,
    "config/base.json": String.raw`{ "compilerOptions": { "paths": { "@/*": ["..\\src\\*"] } } }`,
    "resources/conf/db.properties": "db=here",
    "src/data/sql/Dao.ts": dao,
    "src/App.ts": ts`
      import { Dao } from ".\\data\\sql\\Dao";
      import { Dao as Aliased } from "@/data/sql/Dao";
      @Application({ scanBasePackages: "data\\sql" }) @PropertySource("classpath:conf\\db.properties")
      export class App { constructor(dao: Dao, same: Aliased) { log(dao instanceof Dao && same instanceof Aliased); } }`,
  });
  expect({ codes, logged }).toEqual({ codes: [], logged: [true] });
  expect(context.getEnvironment().getProperty("db")).toBe("here");
});

test("a file may be named with Windows separators on the command line", async () => {
  const { beans, why } = await planned(
    { "src/data/Dao.ts": ts`@Configuration export class Dao {}` },
    { entries: ["src\\data\\Dao.ts"] },
  );
  expect(beans).toEqual(["dao"]);
  expect(why("src\\data\\Dao.ts")).toContain("data.Dao");
});

describe("a class is one bean, and one class at run time, through", () => {
  const real = { "src/data/Dao.ts": dao };
  const outside = {
    "shared/data/Dao.ts": ts`
      import { Base } from "../Base";
      import "../settings.json";
      @Repository export class Dao extends Base {}`,
    "shared/settings.json": "{}",
    "shared/Base.ts": ts`export class Base { @PostConstruct open() { log("open"); } }`,
  };
  test.each([
    ["a link to its folder", { ...real, "src/alias": link("data") }, "./alias/Dao", [true]],
    ["a link to its file", { ...real, "src/Alias.ts": link("data/Dao.ts") }, "./Alias", [true]],
    [
      "a loop of links",
      { ...real, "src/data/up": link(".."), "src/me": link("me") },
      "./data/up/data/Dao",
      [true],
    ],
    [
      "a link out of the source root",
      { ...outside, "src/db": link("../shared/data") },
      "./db/Dao",
      ["open", true],
    ],
    [
      "the real path behind such a link",
      { ...outside, "src/db": link("../shared/data") },
      "../shared/data/Dao",
      ["open", true],
    ],
    [
      "a linked file from outside",
      { ...outside, "src/Dao.ts": link("../shared/data/Dao.ts") },
      "./Dao",
      ["open", true],
    ],
    [
      "a source root that is a link",
      { "code/data/Dao.ts": dao, src: link("code") },
      "./data/Dao",
      [true],
    ],
  ])("%s", async (_, files, specifier, expected) => {
    const { beans, logged, codes } = await started({
      ...files,
      "src/App.ts": importing(specifier),
    });
    expect({ beans, logged, codes }).toEqual({
      beans: ["app", "dao"],
      logged: expected,
      codes: [],
    });
  });
});

describe("a tsconfig", () => {
  const files = { "src/data/Dao.ts": dao, "src/App.ts": importing("@data/Dao") };
  const paths = `"compilerOptions": { "paths": { "@data/*": ["./src/data/*"], }, }`;

  test.each([
    ["with comments and trailing commas", { "tsconfig.json": `// ours\n{ /* a */ ${paths}, }` }],
    ["with a byte-order mark", { "tsconfig.json": `\ufeff{ ${paths} }` }],
    [
      "with several bases, of which the last wins",
      {
        "tsconfig.json": `{ "extends": ["./one.json", "./two", "base/tsconfig.json"] }`,
        "one.json": `{ "compilerOptions": { "paths": { "@data/*": ["./wrong/*"] } } }`,
        "two.json": `{ ${paths} }`,
        "node_modules/base/tsconfig.json": `{ "compilerOptions": { "strict": true } }`,
      },
    ],
  ])("applies %s", async (_, config) => {
    const { logged, codes } = await started({ ...files, ...config });
    expect({ codes, logged }).toEqual({ codes: [], logged: [true] });
  });

  test.each([
    ["is not installed", `"@acme/tsconfig"`],
    ["is not there", `"./gone.json"`],
    ["is itself", `"./tsconfig.json"`],
    ["is no text", `12`],
  ])("whose base %s keeps its own options, with a warning", async (_, base) => {
    const { logged, codes } = await started({
      ...files,
      "tsconfig.json": `{ "extends": ${base}, ${paths} }`,
    });
    expect({ codes, logged }).toEqual({ codes: ["warning invalid-tsconfig"], logged: [true] });
  });

  test.each(["", "// nothing yet", "[]", "null", `{ "compilerOptions": null }`])(
    "may be %j",
    async (text) => {
      const { beans } = await started({
        ...files,
        "src/App.ts": importing("./data/Dao"),
        "tsconfig.json": text,
      });
      expect(beans).toEqual(["app", "dao"]);
    },
  );
});
