import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { beanscope, repository, startNode } from "../support/command.js";
import {
  below,
  bundle,
  installed,
  link,
  published,
  settings,
  transpile,
  ways,
  writeIndex,
} from "../support/deployment.js";
import { planned, ts } from "../support/plan.js";
import { type Files, writeFiles } from "../support/project.js";

const home = "node_modules/@acme/mail";
const index = `${home}/dist/beanscope.index.json`;

const mailSources = {
  "src/index.ts": `
    export * from "./send/Mailer.js";
    export { Transport as Wire, QUEUE, Mailing } from "./Transport.js";`,
  "src/Transport.ts": ts`
    export const QUEUE = "outbox";
    export const Mailing = defineAnnotation(Service(), Primary);
    export abstract class Transport<T> { @Value("\${mail.host:localhost}") host!: string; }`,
  "src/send/Mailer.ts": ts`
    import type { Transport } from "../Transport.js";
    @Service export class Mailer { constructor(readonly wire?: Transport<string>) {} }`,
  "src/spare/Fax.ts": ts`globalThis.log?.("Fax is loaded"); @Service export class Fax {}`,
  "src/demo/Demo.ts": ts`@Application export class Demo {}`,
};

async function mail(manifest: object = {}, buildIt = transpile(), sources: Files = mailSources) {
  const own = settings({ name: "@acme/mail", exports: "./dist/index.js", ...manifest });
  return below(home, await published({ ...own, ...sources }, buildIt));
}

const shop = {
  ...settings({ name: "shop", dependencies: { "@acme/mail": "1" } }),
  "src/shop/App.ts": ts`@Application({ scanBasePackages: ["shop", "acme.mail.send"] }) export class App {}`,
  "src/shop/Smtp.ts": ts`
    import { Mailer, Mailing, QUEUE, Wire } from "@acme/mail";
    @Mailing @Qualifier(QUEUE) export class Smtp extends Wire<string> {}
    @Service export class Orders implements CommandLineRunner {
      constructor(readonly mailer: Mailer) {}
      run() { (globalThis.log ?? console.log)([this.mailer instanceof Mailer, this.mailer.wire instanceof Wire, this.mailer.wire.host].join()); }
    }`,
  "src/main.ts": `import { run } from "beanscope"; import { App } from "./shop/App.js"; await run(App);`,
};

const bundled = { entryPoints: ["src/index.ts"], bundle: true, packages: "external" } as const;
const asCommonJs = { format: "cjs", outdir: "dist/cjs" } as const;

test.each([
  ["file by file", {}, transpile()],
  ["with main and no exports", { exports: undefined, main: "dist/index.js" }, transpile()],
  ["as CommonJS", { type: "commonjs" }, transpile({ format: "cjs" })],
  [
    "into one minified file",
    { exports: "./dist/mail.mjs" },
    transpile({ ...bundled, minify: true, outdir: undefined, outfile: "dist/mail.mjs" }),
  ],
  [
    "for both kinds of module",
    { exports: { require: "./dist/cjs/index.js", import: "./dist/esm/index.js" } },
    transpile(asCommonJs, { outdir: "dist/esm" }),
  ],
])("a library that is built %s is scanned and extended", async (_, manifest, buildIt) => {
  const { logged, bean, codes } = await started({ ...shop, ...(await mail(manifest, buildIt)) });
  expect(logged).toEqual(["true,true,localhost"]);
  expect(bean("smtp")).toMatchObject({ primary: true, qualifiers: ["outbox"] });
  expect(codes).toEqual([]);
});

test("a bundled library's classes are the user's own in a bundle too", async () => {
  const dir = installed({ ...shop, ...(await mail({}, transpile({ ...bundled, minify: true }))) });
  expect(await ways.esbuild(dir)).toEqual({
    status: 0,
    stdout: "true,true,localhost\n",
    stderr: "",
  });
});

test("a bundled library may be left out of a bundle", async () => {
  const dir = installed({ ...shop, ...(await mail({}, transpile(bundled))) });
  fs.cpSync(await bundle(dir, {}, { packages: "external" }), path.join(dir, "app.mjs"));
  expect((await startNode(dir, ["app.mjs"]).ended).stdout).toBe("true,true,localhost\n");
});

test("its classes are listed only when something reaches or misses them, and no code runs", async () => {
  const library = { ...(await mail()), [`${home}/dist/index.js`]: "throw new Error('ran')" };
  const { verdicts } = await planned({ ...shop, ...library });
  expect(Object.keys(verdicts)).toEqual(["App", "Smtp", "Orders", "Mailer"]);

  const missing = await planned({
    ...shop,
    ...library,
    "src/shop/App.ts": ts`@Application export class App {}`,
  });
  expect(missing.verdicts).toMatchObject({ Mailer: "not-scanned" });
  expect(missing.messages).toMatchInlineSnapshot(`
    "error missing-bean: Orders needs a Mailer, and there is no such bean

      src/shop/Smtp.ts:5
      5 │   constructor(readonly mailer: Mailer) {}
        │                                ^^^^^^

      acme.mail.send.Mailer would fit, but no scan reaches its module, @acme/mail.
      App scans shop only, its own package (src/shop/App.ts:2).
      @acme/mail is a dependency, but that does not scan it: a scan has to name acme.mail."
  `);
});

test("a library is found through another and through a starter, in pnpm's layout", async () => {
  const store = "node_modules/.pnpm";
  const auto = { beanscope: { autoConfiguration: ["acme.mail.Setup"] } };
  const setup = {
    ...mailSources,
    "src/Setup.ts": ts`
      @AutoConfiguration export class Setup implements CommandLineRunner { run() { console.log("set up"); } }`,
  };
  const dir = installed({
    ...settings({ name: "shop", dependencies: { starter: "1" } }),
    "src/shop/App.ts": ts`@Application export class App {}`,
    "src/main.ts": shop["src/main.ts"],
    [`${store}/starter@1/node_modules/starter/package.json`]: `{ "name": "starter", "dependencies": { "@acme/mail": "1" } }`,
    ...below(`${store}/@acme+mail@1`, await mail(auto, transpile(), setup)),
  });
  link(dir, "node_modules/starter", `${store}/starter@1/node_modules/starter`);
  link(dir, `${store}/starter@1/${home}`, `${store}/@acme+mail@1/${home}`);
  const expected = { status: 0, stdout: "set up\n", stderr: "" };
  expect(await beanscope(dir, "run")).toEqual(expected);

  // Deployed with npm, which puts it elsewhere.
  await transpile()(dir);
  await writeIndex(dir);
  fs.renameSync(
    path.join(dir, store, "@acme+mail@1/node_modules/@acme"),
    path.join(dir, "node_modules/@acme"),
  );
  expect(await startNode(dir, ["dist/main.js"]).ended).toEqual(expected);
});

test("a library with a copy of beanscope of its own works alike", async () => {
  const dir = installed({
    ...shop,
    ...(await mail({}, transpile(), {
      ...mailSources,
      "src/send/Probe.ts": ts`
        @Service export class Probe implements ApplicationContextAware {
          setApplicationContext(context: ApplicationContext) { this.context = context; }
          @EventListener ready(event: ApplicationReadyEvent) { console.log(...this.context.getBeansWithAnnotation(Primary).keys()); }
        }`,
    })),
  });
  for (const name of ["package.json", "dist"])
    fs.cpSync(path.join(repository, name), path.join(dir, home, "node_modules/beanscope", name), {
      recursive: true,
    });
  const expected = { status: 0, stdout: "true,true,localhost\nsmtp\n", stderr: "" };
  expect(await ways.beanscope(dir)).toEqual(expected);
  expect(await ways.tsc(dir)).toEqual(expected);
});

test("an application's index is refused with another release of a library", async () => {
  const dir = installed({ ...shop, ...(await mail()) });
  await transpile()(dir);
  await writeIndex(dir);
  writeFiles(dir, await mail({}, transpile(), { ...mailSources, "src/New.ts": "export {};" }));
  expect((await startNode(dir, ["dist/main.js"]).ended).stderr).toContain(
    `the index was built with another release of @acme/mail than the one in ${dir}/${home}. Run beanscope build again\n`,
  );
});

test("an index that is newer, damaged or missing is an error that says so", async () => {
  const library = await mail({ beanscope: {} });
  const { [index]: text, ...others } = library;
  const messageWith = async (changed: Files) =>
    (
      await planned({
        ...others,
        ...changed,
        "package.json": shop["package.json"],
        "src/App.ts": ts`@Application export class App {}`,
      })
    ).messages;
  expect(await messageWith({ [index]: `{ "version": 2, "other": [] }` })).toMatchInlineSnapshot(`
    "error unreadable-index: the index of the library @acme/mail has format version 2, and this beanscope reads only up to 1

      node_modules/@acme/mail/dist/beanscope.index.json:1

      Upgrade beanscope, or install an older @acme/mail."
  `);
  expect(await messageWith({ [index]: String(text).slice(0, 300) })).toMatchInlineSnapshot(`
    "error unreadable-index: the index of the library @acme/mail is damaged: it is not valid JSON

      node_modules/@acme/mail/dist/beanscope.index.json:1

      Install @acme/mail again. If that does not help, its author has to run beanscope build again."
  `);
  expect(await messageWith({ [index]: String(text).replace(/"at":\[\d+/, '"at":["x"') }))
    .toMatchInlineSnapshot(`
    "error unreadable-index: the index of the library @acme/mail is damaged: files[0].facts.declarations[0].at is not a position

      node_modules/@acme/mail/dist/beanscope.index.json:1

      Install @acme/mail again. If that does not help, its author has to run beanscope build again."
  `);
  expect(await messageWith({})).toMatchInlineSnapshot(`
    "error missing-index: the library @acme/mail is installed without its index, beanscope.index.json

      node_modules/@acme/mail/package.json:1
      1 │ {"type":"module","name":"@acme/mail","exports":"./dist/index.js","beanscope":{}}
        │                                                                  ^^^^^^^^^^^

      Its author has to run beanscope build, and publish the index with the code."
  `);
});

test("a class whose JavaScript the library does not ship fails the start with its file", async () => {
  const library = await mail({}, transpile(bundled));
  const app = ts`@Application({ scanBasePackages: "acme.mail.spare" }) export class App {}`;
  await expect(started({ ...shop, ...library, "src/shop/App.ts": app })).rejects.toThrow(
    `there is no JavaScript for ${home}/src/spare/Fax.ts. Its package has to be built, and to keep that file apart or export its classes`,
  );
});

test("why knows the classes that are not listed, and no fix edits a library", async () => {
  const dir = installed({
    ...shop,
    ...(await mail({}, transpile(), {
      ...mailSources,
      "src/send/Plain.ts": "export class Plain {}",
      "src/index.ts": `${mailSources["src/index.ts"]} export * from "./send/Plain.js";`,
    })),
    [`${home}/src/send/Plain.ts`]: "export class Plain {}",
    "src/shop/Needy.ts": ts`
      import { Plain } from "@acme/mail";
      @Service export class Needy { constructor(plain: Plain) {} }`,
  });
  expect((await beanscope(dir, "why", "Fax")).stdout).toMatchInlineSnapshot(`
    "Fax
      Not a bean: not scanned

      ✘ its file is never scanned: it is in the library @acme/mail, in a package that no scan names  node_modules/@acme/mail/src/spare/Fax.ts:2
    "
  `);
  const { stdout } = await beanscope(dir, "check");
  expect(stdout).toContain("error missing-bean: Needy needs a Plain");
  expect(stdout).not.toContain("mark Plain");
});
