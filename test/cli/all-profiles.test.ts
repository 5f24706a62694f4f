import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const shop = {
  "src/App.ts": ts`
    export interface Clock {}
    export interface Absent {}
    @Application export class App { constructor(clock: Clock) {} }
    @Component @Profile("!prod & !staging") export class Frozen implements Clock {}
    @Component @Profile("staging") export class Needy { constructor(clock: Clock) {} }
    @Component export class Broken { constructor(absent: Absent) {} }`,
};

async function checked(files, ...flags: string[]) {
  const dir = tempProject(files);
  const { status, stdout } = await beanscope(dir, "check", "--all-profiles", "--json", ...flags);
  return { status, ...JSON.parse(stdout) };
}

test("profiles are found in annotations, XML, groups, documents and file names", async () => {
  const { status, profiles, problems } = await checked({
    "src/App.ts": ts`
      export const Cloud = defineAnnotation(Profile("cloud"));
      @Application @ImportResource("beans.xml") export class App {
        @Bean @Profile(["a | b", "default"]) one(): Date { return new Date(); }
      }
      @Component @Cloud export class Far {}`,
    "resources/beans.xml": `<beans><beans profile="x y"><beans profile="inner"/></beans></beans>`,
    "resources/application.yml": [
      "spring.profiles.group.all: [m1, m2]",
      "spring.config.import: file:ops/extra.yml",
      "---",
      "spring.config.activate.on-profile: doc",
    ].join("\n"),
    "resources/application-eu-west.properties": "",
    "config/application-local.json": "{}",
    "resources/application-old.yml.bak": "",
    "ops/extra.yml": "",
    "ops/extra-imported.yml": "",
  });
  expect([status, problems]).toEqual([0, []]);
  expect(profiles.join(" ")).toBe(
    "default a all b cloud doc eu-west imported local m1 m2 x y inner",
  );
});

test("each place of a problem is listed once, with the profiles that have it", async () => {
  const { status, problems } = await checked(shop);
  const places = problems.map(({ message, alike, profiles }) => [
    [message, ...alike.map((each) => each.message)].map((each) => each.split(" ")[0]).join(),
    profiles.join(),
  ]);
  expect([status, places]).toEqual([
    1,
    [
      ["Broken", "default,prod,staging"],
      ["App", "prod,staging"],
      ["Needy", "staging"],
    ],
  ]);
});

test("a profile's own files and its group count, and --profile names the first plan", async () => {
  const { profiles, problems } = await checked(
    {
      "src/App.ts": ts`@Application export class App { @Value("\${port}") port!: number; }`,
      "application.properties": "port=1\nspring.profiles.group.live=db",
      "application-db.properties": "port=many",
    },
    "--profile=a,b",
  );
  expect(profiles).toEqual(["a+b", "db", "live"]);
  expect(problems).toMatchObject([{ code: "invalid-value", profiles: ["db", "live"] }]);
});

test("the text and the annotations name the profiles", async () => {
  const dir = tempProject(shop);
  const { stdout } = await beanscope(dir, "check", "--all-profiles");
  expect(stdout.match(/^ {2}With .*|^\w+ +\d beans.*/gm)).toEqual([
    "  With every profile: default, prod and staging.",
    "  With the profiles prod and staging.",
    "  With the profile staging.",
    "default  3 beans · 4 classes · 1 error",
    "prod     2 beans · 4 classes · 2 errors",
    "staging  3 beans · 4 classes · 2 errors",
  ]);
  const github = await beanscope(dir, "check", "--all-profiles", "--format=github");
  expect(github.stdout).toMatch(/^::error file=src\/App.ts,line=6,.*With the profile staging/m);
});
