import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Project } from "../../src/source/project.js";
import { type Files, tempProject } from "../support/project.js";
import { dependingOn, json, workspace } from "../support/workspace.js";

const open = (files: Files, dir = "") => new Project(path.join(tempProject(files), dir));
const modulesOf = ({ layout }: Project) =>
  layout.modules.map(({ name, dir, role, basePackage }) =>
    `${name} ${dir} ${role} ${basePackage}`.trim(),
  );
const fromWeb = [
  "@mall/web  application",
  "@mall/common ../../libs/common dependency mall.common",
  "@mall/reports ../../libs/reports unrelated mall.reports",
];

describe("a workspace is found from a member's folder", () => {
  test.each<[string, Files]>([
    ["npm", {}],
    ["yarn", { "package.json": json({ workspaces: { packages: ["./apps/web/", "libs/**"] } }) }],
    [
      "pnpm",
      {
        "package.json": "{}",
        "pnpm-workspace.yaml": "packages:\n  - '{apps,libs}/*'\n  - '!**/old'\n",
        "libs/old/package.json": "{}",
        "apps/web/package.json": json({
          name: "@mall/web",
          dependencies: { common: "workspace:@mall/common@*" },
        }),
      },
    ],
  ])("%s", (_, files) => {
    expect(modulesOf(open(workspace(files), "apps/web"))).toEqual(fromWeb);
  });

  test("but not from a folder that is no member, whatever is wrong above it", () => {
    const files = workspace({ "tools/x/src/A.ts": "", "tools/package.json": "{ broken" });
    const { layout } = open(files, "tools/x");
    expect([layout.files, layout.faults]).toEqual([["src/A.ts"], []]);
  });
});

test("a member's files are its own, though the root has no src", () => {
  const { layout } = open(workspace({ "tools/Release.ts": "", "libs/common/test/Fake.ts": "" }));
  expect(layout.files.filter((file) => !file.includes("/src/"))).toEqual(["tools/Release.ts"]);
});

test("dependencies are followed to any depth, and those for development from the application only", () => {
  const library = (name: string, rest = {}) => ({
    [`libs/${name}/package.json`]: json({ name, ...rest }),
  });
  const files = workspace({
    "apps/web/package.json": json({ name: "web", devDependencies: { a: "*" } }),
    ...library("a", { peerDependencies: { b: "*" }, devDependencies: { c: "*" } }),
    ...library("b", dependingOn("a", "web", "left-pad")),
    ...library("c"),
  });
  const reached = open(files, "apps/web").layout.modules.filter(({ role }) => role !== "unrelated");
  expect(reached.map(({ name }) => name)).toEqual(["web", "a", "b"]);
});

test("tsconfig's references are modules, named after their folders where they have no package.json", () => {
  const references = (...paths: string[]) => json({ references: paths.map((path) => ({ path })) });
  const project = open(
    {
      "app/tsconfig.json": references("./tsconfig.app.json", "./test", "../gone"),
      "app/tsconfig.app.json": json({
        compilerOptions: { experimentalDecorators: true },
        references: [{ path: "../core/tsconfig.lib.json" }],
      }),
      "app/test/tsconfig.json": "{}",
      "core/tsconfig.json": references("../base"),
      "core/tsconfig.lib.json": "{}",
      "base/tsconfig.json": "{}",
      "base/package.json": json({ name: "base-kit", beanscope: { basePackage: "com/acme" } }),
    },
    "app",
  );
  expect(modulesOf(project)).toEqual([
    "app  application",
    "core ../core dependency core",
    "base-kit ../base dependency com.acme",
  ]);
  expect(project.layout.modules[0].compilerOptions.experimentalDecorators).toBe(true);
});

describe("an import of a module leads to its source, built or not", () => {
  const [index, prices] = ["libs/common/src/index.ts", "libs/common/src/pricing/Prices.ts"];
  test.each<[object, string, string | undefined]>([
    [{}, "@mall/common", index],
    [{ main: "lib/cjs/index.js", types: "dist/index.d.ts" }, "@mall/common", index],
    [{ main: "target/pricing/Prices.js" }, "@mall/common", prices],
    [{ exports: { ".": { require: "./dist/pricing/Prices.cjs" } } }, "@mall/common", prices],
    [{ exports: { "./p/*": { types: "./dist/pricing/*.d.ts" } } }, "@mall/common/p/Prices", prices],
    [{ exports: { "./p": { source: "./src/pricing/Prices.ts" } } }, "@mall/common/p", prices],
    [{}, "@mall/common/dist/pricing/Prices.js", prices],
    [{}, "@mall/common/pricing/Prices", prices],
    [{}, "../../../../libs/common/dist/index.js", index],
    [{}, "@mall/common/pricing/Nothing", undefined],
    [{}, "@mall/commons", undefined],
  ])("%j, %s", (fields, specifier, file) => {
    const project = open(
      workspace({
        "libs/common/package.json": json({ name: "@mall/common", ...fields }),
        "libs/common/tsconfig.json": json({ compilerOptions: { outDir: "target" } }),
        "libs/common/dist/index.d.ts": "",
      }),
    );
    expect(project.resolve(specifier, "apps/web/src/web/Cart.ts")).toBe(file);
  });
});

test("each module has its own paths and imports, and may name itself", () => {
  const project = open(
    workspace({
      "apps/web/tsconfig.json": json({ compilerOptions: { paths: { "@/*": ["./src/web/*"] } } }),
      "libs/common/tsconfig.json": json({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
      "libs/common/package.json": json({
        name: "@mall/common",
        imports: { "#p/*": "./dist/pricing/*.js", "#web": { node: "@mall/web/web/Cart" } },
      }),
    }),
    "apps/web",
  );
  const src = "../../libs/common/src";
  const resolve = (specifier: string) => project.resolve(specifier, `${src}/index.ts`);
  expect(project.resolve("@/Cart", "src/web/WebApp.ts")).toBe("src/web/Cart.ts");
  expect(
    [
      "@/Cart",
      "@/index",
      "#p/Prices",
      "#web",
      "#no",
      "@mall/common",
      "../../../apps/web/src/web/Cart",
    ].map(resolve),
  ).toEqual([
    undefined,
    `${src}/index.ts`,
    `${src}/pricing/Prices.ts`,
    "src/web/Cart.ts",
    undefined,
    `${src}/index.ts`,
    "src/web/Cart.ts",
  ]);
});

test("links among the members end, and name no module twice", () => {
  const dir = tempProject(workspace({ "package.json": json({ workspaces: ["**"] }) }));
  fs.symlinkSync(dir, path.join(dir, "libs/loop"));
  fs.symlinkSync(path.join(dir, "libs/common"), path.join(dir, "libs/again"));
  expect(modulesOf(new Project(path.join(dir, "apps/web")))).toEqual(fromWeb);
});

test.each([
  ["libs/common/package.json", '{\n  "name": "x",\n}', "3: the file is not valid JSON"],
  ["libs/common/package.json", '{\n  "name" "x"\n}', "2: ':' expected"],
  ["pnpm-workspace.yaml", "packages:\n  - [a\n", "3: Flow sequence in block collection"],
  [
    "libs/common/package.json",
    json({ beanscope: { autoConfiguration: [1] } }),
    "3: beanscope.autoConfiguration has to be a list of class names",
  ],
  [
    "libs/common/package.json",
    json({ beanscope: { basePackage: "a b" } }),
    '3: beanscope.basePackage has to be a package, such as "a.b"',
  ],
  [
    "libs/common/package.json",
    json({ beanscope: { autoconfigurations: [] } }),
    "3: beanscope.autoconfigurations has to be spelt autoConfiguration",
  ],
])("a fault in %s is placed: %j", (file, text, expected) => {
  const { faults } = open(workspace({ [file]: text })).layout;
  expect(faults.map(({ at, message }) => `${at.file}:${at.line}: ${message}`)).toEqual([
    expect.stringContaining(`${file}:${expected}`),
  ]);
});

test.each(["workspace:@mall/common@*", "workspace:../../libs/common", "link:../../libs/common"])(
  "a member is imported by the name that its dependant gives it with %s",
  (range) => {
    const manifest = json({ name: "@mall/web", dependencies: { reports: range } });
    const project = open(
      workspace({
        "apps/web/package.json": manifest,
        "libs/reports/package.json": json({ name: "reports" }),
      }),
      "apps/web",
    );
    const src = "../../libs/common/src";
    expect(modulesOf(project)[1]).toBe(fromWeb[1]);
    expect(project.resolve("reports", "src/web/Cart.ts")).toBe(`${src}/index.ts`);
    expect(project.resolve("reports/pricing/Prices", "src/web/Cart.ts")).toBe(
      `${src}/pricing/Prices.ts`,
    );
    expect(project.resolve("reports", `${src}/index.ts`)).toBeUndefined();
  },
);

test.each(["", "apps/web"])(
  "a member with no tsconfig takes the workspace's options, from the folder %j",
  (dir) => {
    const paths = { "@lib/*": ["./libs/common/src/*"] };
    const compilerOptions = { experimentalDecorators: true, outDir: "src", paths };
    const files = {
      "tsconfig.json": json({ compilerOptions }),
      "libs/reports/tsconfig.json": "{}",
    };
    const project = open(workspace(files), dir);
    const fileNamed = (name: string) => project.layout.files.find((file) => file.endsWith(name))!;
    const legacy = project.layout.modules.filter(
      (each) => each.compilerOptions.experimentalDecorators && each.name !== "mall",
    );
    expect(legacy.map(({ name }) => name)).toEqual(["@mall/web", "@mall/common"]);
    expect(project.resolve("@lib/pricing/Prices", fileNamed("Cart.ts"))).toMatch(/Prices\.ts$/);
    expect(project.resolve("@lib/pricing/Prices", fileNamed("Sales.ts"))).toBeUndefined();
  },
);

test.each(["lib", "source"])("a build leads back to the sources in %s", (folder) => {
  const project = open(
    workspace({
      "libs/mail/package.json": json({ name: "mail", main: "dist/index.js" }),
      [`libs/mail/${folder}/index.ts`]: "",
    }),
  );
  expect(project.resolve("mail", "apps/web/src/web/Cart.ts")).toBe(`libs/mail/${folder}/index.ts`);
});
