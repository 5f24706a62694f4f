import os from "node:os";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { ProjectEnvironment } from "../../src/environment/environment.js";
import { osArch, osName } from "../../src/environment/system.js";
import { environmentOf, load } from "./in-memory.js";

describe("precedence", () => {
  it("goes from -D through variables to the files", () => {
    const { environment } = load(
      { "application.properties": "a=file\nb=file\nc=file" },
      { properties: { a: "flag" }, variables: { A: "variable", B: "variable" } },
    );
    expect(["a", "b", "c"].map((key) => environment.find(key)?.origin)).toEqual([
      "-D",
      "the variable B",
      "application.properties:3",
    ]);
  });

  it("ranks profiles, then folders, then endings", () => {
    const ranked = [
      "resources/application-eu.yml",
      "config/application-dev.yml",
      "config/application.yml",
      "application.properties",
      "application.yml",
      "application.yaml",
      "application.json",
      "resources/config/application.yml",
      "resources/application.yml",
      "src/resources/application.yml",
      "src/main/resources/application.yml",
      "src/application.yml",
    ];
    ranked.forEach((winner, index) => {
      const files = ranked
        .slice(index)
        .map((name) => [name, /json/.test(name) ? '{"a":1}' : "a: 1"]);
      const { environment } = load(Object.fromEntries(files), { profiles: ["dev", "eu"] });
      expect(environment.find("a")?.at?.file).toBe(winner);
    });
  });

  it("puts added files last, the later above the earlier", () => {
    const { environment } = load({ "application.yml": "a: file" });
    for (const value of ["first", "second"]) {
      environment.addLowest(["a", "b"].map((key) => ({ key, value, origin: value })));
    }
    expect(environment.resolvePlaceholders("${a} ${b}")).toBe("file second");
  });

  it("lets -D override a system value, but not a variable", () => {
    const variables = { USER_HOME: "/stray" };
    const { environment } = load({}, { variables, properties: { "os.name": "Plan 9" } });
    expect(environment.find("user.home")).toMatchObject({
      value: os.homedir(),
      origin: "the system",
    });
    expect(environment.getProperty("os.name")).toBe("Plan 9");
  });
});

it("spells the system as Java does", () => {
  expect(osName("Darwin", "23.1.0")).toBe("Mac OS X");
  expect(osName("Windows_NT", "10.0.22631")).toBe("Windows 11");
  expect(osName("Linux", "6.1.0")).toBe("Linux");
  expect([osArch("x64", "linux"), osArch("arm64", "darwin")]).toEqual(["amd64", "aarch64"]);
});

it.each([
  ["server.port", "SERVER_PORT"],
  ["pool.max-size", "POOL_MAXSIZE"],
  ["pool.max-size", "POOL_MAX_SIZE"],
  ["pool.maxSize", "POOL_MAXSIZE"],
  ["pool.maxSize", "POOL_MAX_SIZE"],
  ["hosts[1].name", "HOSTS_1_NAME"],
  ["http.proxy", "http_proxy"],
])("finds %s in the variable %s", (key, name) => {
  expect(load({}, { variables: { [name]: "x" } }).environment.getProperty(key)).toBe("x");
});

it("finds other spellings of a key that is asked for in kebab case", () => {
  const environment = environmentOf({ "pool.maxSize": "1", "pool.min-size": "2" });
  expect(environment.getProperty("pool.max-size")).toBe("1");
  expect(environment.getProperty("pool.minSize")).toBeUndefined();
});

it("takes a whole list from the one source that wins", () => {
  const files = { "application.yml": "hosts: [a, b, c]", "application-dev.yml": "hosts: [x, y]" };
  const { environment } = load(files, { profiles: ["dev"] });
  expect(environment.findList("hosts").map(({ value }) => value)).toEqual(["x", "y"]);
  expect(environment.getProperty("hosts")).toBe("x,y");
  expect(load(files, { variables: { HOSTS_0: "v" } }).environment.getProperty("hosts")).toBe("v");
  expect(load(files, { properties: { hosts: "p,q" } }).environment.findList("hosts")).toEqual([]);
});

it("treats __proto__ and constructor as plain keys", () => {
  const { environment } = load({ "application.json": '{"__proto__": {"x": 1}}' });
  expect(environment.getProperty("__proto__.x")).toBe("1");
  expect(environment.containsProperty("__proto__")).toBe(false);
  expect(environment.getProperty("constructor", "none")).toBe("none");
});

it("survives JSON, and leaves the variables behind", () => {
  const options = { profiles: ["dev"], properties: { b: "2" }, variables: { C: "private" } };
  const { environment } = load({ "application.yml": "a: 1" }, options);
  environment.addLowest([{ key: "d", value: "4", origin: "added" }]);
  const json = JSON.stringify(structuredClone(environment.toData()));
  expect(json).not.toContain("private");
  const copy = new ProjectEnvironment(JSON.parse(json), { C: "3" });
  expect(copy.resolvePlaceholders("${a}${b}${c}${d}")).toBe("1234");
  expect(copy.getActiveProfiles()).toEqual(["dev"]);
});

it("is loaded without any file parser", async () => {
  const { metafile } = await build({
    entryPoints: ["src/environment/environment.ts"],
    platform: "node",
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs.filter((file) => /node_modules|formats/.test(file))).toEqual([]);
});
