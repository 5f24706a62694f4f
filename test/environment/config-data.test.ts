import { describe, expect, it } from "vitest";
import { loadEnvironment } from "../../src/environment/load.js";
import { Project } from "../../src/source/project.js";
import { link, tempProject, writeFiles } from "../support/project.js";
import { homeAt, load } from "./in-memory.js";
import { filesFor, situations } from "./situations.js";

function onDisk(root: string, properties: Record<string, string>) {
  const options = { home: homeAt("src"), properties, profiles: [], variables: {} };
  return loadEnvironment(root, new Project(root), options);
}

it.each(situations)("ranks as Boot does: $title", (situation) => {
  const root = tempProject();
  const { files, properties } = filesFor(situation, root);
  writeFiles(root, files);
  const { environment, faults } = onDisk(root, properties);
  expect(faults).toEqual([]);
  const ids = environment
    .toData()
    .files.map((each) => each.findLast(({ key }) => key === "id")?.value);
  expect(ids.join(" ")).toBe(situation.order);
});

describe.each(["spring", "beanscope"])("under %s", (prefix) => {
  const files = { "application.yml": "a: own", "ops.yml": "a: ops" };

  it.each([
    ["config.import", "ops.yml"],
    ["config.location", "file:ops.yml"],
    ["config.additional-location", "./ops.yml"],
    ["config.name", "ops"],
    ["application.json", '{"a":"ops"}'],
  ])("%s counts in a flag, a variable and a file", (name, value) => {
    const key = `${prefix}.${name}`;
    const all = [
      load(files, { properties: { [key]: value } }),
      load(files, { variables: { [key.toUpperCase().replace(/[.-]/g, "_")]: value } }),
      load({ ...files, "application.yml": `a: own\n${key}: '${value}'` }),
    ];
    expect(all.flatMap(({ faults }) => faults)).toEqual([]);
    expect(all.map(({ environment }) => environment.getProperty("a"))).toEqual([
      "ops",
      "ops",
      "ops",
    ]);
  });
});

it("ranks APPLICATION_JSON between flags and variables, and lets it choose profiles", () => {
  const json = { a: 1, b: [2, 3], c: null, spring: { profiles: { active: "dev" } } };
  const { environment } = load(
    { "application-dev.yml": "c: file" },
    {
      properties: { a: "flag" },
      variables: { B: "x", SPRING_APPLICATION_JSON: JSON.stringify(json) },
    },
  );
  expect(environment.resolvePlaceholders("${a} ${b} ${c}")).toBe("flag 2,3 file");
  expect(environment.find("b")?.origin).toBe("the variable SPRING_APPLICATION_JSON");
});

it("names the place of a fault in APPLICATION_JSON, and does not quote it", () => {
  const { faults } = load(
    {},
    { variables: { SPRING_APPLICATION_JSON: '{"password":"hunter2",}' } },
  );
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /SPRING_APPLICATION_JSON\) cannot be read at column 23. It is not valid JSON/,
    ),
  ]);
  expect(JSON.stringify(faults)).not.toContain("hunter2");
});

it("finds a bare name in any resource root, and a classpath: location in any module", () => {
  const home = homeAt("src");
  const { environment } = load(
    {
      "resources/application.yml": "spring.config.import: [a.yml, 'classpath:b.yml']",
      "src/main/resources/a.yml": "a: 1",
      "mail/resources/b.yml": "b: 2",
    },
    { modules: [home, { dir: "mail", sourceRoot: "mail/src", role: "dependency" }] },
  );
  expect(environment.resolvePlaceholders("${a} ${b}")).toBe("1 2");
});

it.each([
  ["file:none.yml", "missing-resource", /"file:none.yml", which is not there/],
  ["none/", "missing-resource", /which is not there/],
  ["configtree:none/", "missing-resource", /which is not there/],
  ["file:.env", "invalid-property", /has no known format/],
  ["configserver:x", "invalid-property", /starts with configserver:/],
  ["classpath:*/a.yml", "invalid-property", /wildcard/],
  ["file:conf/*.yml", "invalid-property", /wildcard/],
  ["${dir}/a.yml", "unresolved-placeholder", /dir is not set/],
  ["vault://u:hunter2@h.invalid/x", "invalid-property", /u:\*{6}@/],
])("refuses to import %s", (location, code, message) => {
  const text = `a=1\nspring.config.import=${location}`;
  expect(load({ "application.properties": text }).faults).toMatchObject([
    { code, message: expect.stringMatching(message), at: { line: 2 } },
  ]);
});

it("passes over an optional location that is missing, and warns of one that can never be read", () => {
  const imports = "optional:none.yml,optional:${dir}/a.yml,optional:file:.env";
  expect(load({}, { properties: { "spring.config.import": imports } })).toMatchObject({
    faults: [],
    warnings: [
      { code: "unused-setting", advice: expect.stringContaining("file:.env[.properties]") },
    ],
  });
});

it("refuses profiles that are chosen in a file which a profile imports", () => {
  const files = {
    "application-dev.yml": "spring.config.import: more.yml",
    "more.yml": "spring.profiles.include: x",
  };
  expect(load(files, { profiles: ["dev"] }).faults).toMatchObject([{ at: { file: "more.yml" } }]);
});

it("bounds a chain of imports", () => {
  const chain = Array.from({ length: 200 }, (_, n) => [
    `${n}.yml`,
    `spring.config.import: ${n + 1}.yml`,
  ]);
  const { faults } = load(Object.fromEntries(chain), {
    properties: { "spring.config.import": "0.yml" },
  });
  expect(faults).toMatchObject([{ code: "limit-exceeded" }]);
});

it("reads a config tree as Kubernetes mounts it", () => {
  const root = tempProject({
    "tree/..2030/db/password": "a${b}\\${c}\n",
    "tree/..data": link("..2030"),
    "tree/db": link("..data/db"),
    "tree/tls.cert": "one\ntwo\n",
    "tree/loop": link("."),
  });
  const { environment } = onDisk(root, { "spring.config.import": "configtree:tree/" });
  const keys = environment.toData().files.flatMap((each) => each.map(({ key }) => key));
  expect(Object.fromEntries(keys.map((key) => [key, environment.getProperty(key)]))).toEqual({
    "db.password": "a${b}\\${c}",
    "tls.cert": "one\ntwo\n",
  });
});
