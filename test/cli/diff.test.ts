import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { beanscope, bin, startNode } from "../support/command.js";
import { git, tempRepository } from "../support/git.js";
import { ts, withApplication } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";

function edited(committed: Files, edits: Files) {
  const dir = tempRepository(committed);
  writeFiles(dir, edits);
  return dir;
}

async function diff(dir: string, ...args: string[]) {
  const { stdout, stderr, status } = await beanscope(dir, "diff", "main", ...args);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  return stdout;
}

const app = (body: string) => ({ "src/App.ts": withApplication(body) });

describe("formats", () => {
  const gateways = (card: string, other: string) =>
    app(`export interface Gateway {}
      @Service export class Checkout { constructor(gateway: Gateway) {} }
      @Service @Profile("${card}") export class Card implements Gateway {}
      ${other}`);
  const pay = () =>
    edited(
      gateways("live", "@Service export class Fake implements Gateway {}"),
      gateways("!test", ""),
    );

  test("text", async () => {
    expect(await diff(pay())).toMatchInlineSnapshot(`
      "Gained
        + card: Card
            condition @Profile("!test") passed: no profile is active, so "default" is (src/App.ts:5)

      Lost
        - fake: Fake
            its class is gone (src/App.ts:6 at 0f843da)

      Rewired
        ~ checkout.gateway: fake → card
            fake was lost: its class is gone (src/App.ts:6 at 0f843da)

      Since main (0f843da): 1 gained, 1 lost, 1 rewired · 3 beans
      "
    `);
  });

  test("JSON", async () => {
    expect(JSON.parse(await diff(pay(), "--json"))).toMatchInlineSnapshot(`
      {
        "after": {
          "beans": 3,
          "problems": [],
        },
        "before": {
          "beans": 3,
          "commit": "0f843daad4238489cbc82739580ad54269eb612c",
          "problems": [],
          "ref": "main",
        },
        "gained": [
          {
            "after": "Card",
            "bean": "card",
            "cause": {
              "evidence": [],
              "file": "src/App.ts",
              "line": 5,
              "outcome": "passed",
              "reason": "condition @Profile("!test") passed: no profile is active, so "default" is",
              "side": "after",
            },
          },
        ],
        "lost": [
          {
            "bean": "fake",
            "before": "Fake",
            "cause": {
              "evidence": [],
              "file": "src/App.ts",
              "line": 6,
              "outcome": "failed",
              "reason": "its class is gone",
              "side": "before",
            },
          },
        ],
        "rewired": [
          {
            "after": "card",
            "bean": "checkout",
            "before": "fake",
            "cause": {
              "evidence": [],
              "file": "src/App.ts",
              "line": 6,
              "outcome": "failed",
              "reason": "fake was lost: its class is gone",
              "side": "before",
            },
            "point": "gateway",
          },
        ],
        "version": 1,
      }
    `);
  });

  test("Markdown leaves the user's text no markup, mention or link", async () => {
    const dir = edited(
      app('@Component("`a`\\n# b") @Profile("never") export class A {}'),
      app(
        'export class On { matches() { return { match: true, reason: "<img> *[a](b)* &lt; @all #1 http://x.test" }; } }\n' +
          '@Component("`a`\\n# b") @Conditional(On) export class A { constructor(on: On) {} }',
      ),
    );
    expect(await diff(dir, "--format=markdown")).toMatchInlineSnapshot(`
      "**Since main (1355e82): 1 gained · 2 beans, from 1**

      ### Gained

      - \`\` \`a\`\\n# b \`\`: \`A\`
        - condition On passed: \\<img\\> \\*\\[a\\](b)\\* \\&lt; \`@all\` \`#1\` \`http://x.test\` (\`src/App.ts:4\`)

      ### Errors now

      - \`missing-bean\`: A needs an On, and there is no such bean (\`src/App.ts:4\`)
      "
    `);
  });
});

describe("causes", () => {
  test("an obstacle that was taken away, a bean method's condition, a scope, a depends-on", async () => {
    const source = (before: boolean) => ({
      "src/App.ts": ts`
        @Application @ComponentScan({ ${before ? 'excludeFilters: { type: "regex", pattern: "Fax" }' : ""} })
        export class App { @Bean @Profile("${before ? "dev" : "!dev"}") clock(): Date { return new Date(); } }
        @Configuration export class Fax { @Bean line(): Error { return new Error(); } }
        @Component ${before ? '@Profile("dev")' : ""} export class Sms {}
        @Component ${before ? "" : '@Scope("prototype")'} export class Cart {}
        @Component @DependsOn([${before ? "" : '"cart", '}"app"]) export class Till {}`,
    });
    expect(await diff(edited(source(true), source(false)))).toMatchInlineSnapshot(`
      "Gained
        + fax: Fax
            no longer excluded: "Fax" (src/App.ts:2 at a22afd0)
        + sms: Sms
            no longer stopped by @Profile("dev") (src/App.ts:5 at a22afd0)
        + line: Error
            fax was gained: no longer excluded: "Fax" (src/App.ts:2 at a22afd0)
        + clock: Date
            condition @Profile("!dev") on App.clock() passed: no profile is active, so "default" is (src/App.ts:3)

      Rewired
        ~ cart: singleton → prototype
            it is now a prototype (src/App.ts:6)
        ~ till.depends on: app → cart, app
            it depends on cart by name (src/App.ts:7)

      Since main (a22afd0): 4 gained, 2 rewired · 7 beans, from 3
      "
    `);
  });

  test("secrets stay masked", async () => {
    const dir = edited(
      {
        ...app(`export class On { matches({ environment }) { return environment.getProperty("db.password") === "hunter2"; } }
          @Component @Conditional(On) export class Db {}`),
        "application.yml": "db.password: hunter2",
      },
      { "application.yml": "db.password: hunter3" },
    );
    const output = await diff(dir, "--json");
    expect(output).toContain("db.password");
    expect(output).not.toContain("hunter");
  });
});

describe("the commit's side", () => {
  const guarded = (from: string) =>
    withApplication(`import { isOn } from "${from}";
      export class On { matches() { return isOn; } }
      @Component @Conditional(On) export class Guarded {}`);

  test("runs its own conditions, in a subfolder, with a tsconfig above and installed packages", async () => {
    const dir = edited(
      {
        ".gitignore": "node_modules",
        ".gitattributes": "apps export-ignore",
        "tsconfig.base.json": '{ "compilerOptions": { "paths": { "@flags": ["./flags.ts"] } } }',
        "flags.ts": 'export { isOn } from "installed";',
        "node_modules/installed/index.js": "exports.isOn = true;",
        "apps/pay/tsconfig.json": '{ "extends": "../../tsconfig.base.json" }',
        "apps/pay/src/App.ts": guarded("@flags"),
      },
      { "flags.ts": "export const isOn = false;" },
    );
    expect(await diff(dir, "apps/pay")).toMatchInlineSnapshot(`
      "Lost
        - guarded: Guarded
            condition On failed: matches() returned false (src/App.ts:5)

      Since main (6938b22): 1 lost · 1 bean, from 2
      "
    `);
  });

  test("has its own version of a workspace package", async () => {
    const dir = edited(
      { "flags/index.js": "exports.isOn = true;", "app/src/App.ts": guarded("@mall/flags") },
      { "flags/index.js": "exports.isOn = false;" },
    );
    fs.mkdirSync(path.join(dir, "node_modules/@mall"), { recursive: true });
    fs.symlinkSync("../../flags", path.join(dir, "node_modules/@mall/flags"));
    expect(await diff(dir, "app")).toContain("- guarded");
  });

  test("has its own version of a submodule", async () => {
    const dir = tempRepository({ "src/App.ts": guarded("../flags/on") });
    git(dir, "clone", tempRepository({ "on.ts": "export const isOn = true;" }), "flags");
    git(dir, "add", "flags");
    git(dir, "commit", "--message=Second");
    writeFiles(dir, { "flags/on.ts": "export const isOn = false;" });
    expect(await diff(dir)).toContain("- guarded");
  });

  test("shares ignored files and the options with the work tree", async () => {
    const dir = tempRepository({
      ".gitignore": "application.yml\ngenerated/",
      "config/application.yml": "beanscope.profiles.include: local",
      "src/generated/A.ts": ts`@Component export class A {}`,
      ...app('@Component @Profile("local & dev") export class Local {}'),
    });
    expect(await diff(dir, "--profile=dev")).toMatchInlineSnapshot(`
      "Since main (4bcb0bf): no change · 2 beans
      "
    `);
  });

  test("is empty if the project or the entry did not exist yet", async () => {
    const files = { "new/src/App.ts": withApplication("") };
    expect(await diff(edited({ README: "" }, files), "new", "--entry=App")).toMatchInlineSnapshot(`
      "Gained
        + app: App
            registered as app, named after the class (src/App.ts:2)

      Since main (edfa664): 1 gained · 1 bean, from 0
      "
    `);
    expect(await diff(edited({ "new/README": "" }, files), "new", "--entry=App"))
      .toMatchInlineSnapshot(`
      "Gained
        + app: App
            registered as app, named after the class (src/App.ts:2)

      Errors at 0e87fa8
        unknown-entry: the entry App is neither a class of the project nor a file with one

      Since main (0e87fa8): 1 gained · 1 bean, from 0
      "
    `);
  });
});

describe("leaves no trace", () => {
  const start = (dir: string, temp: string) =>
    startNode(dir, [bin, "diff", "main"], { TMPDIR: temp });

  test("in the work tree, the repository or the temporary folder", async () => {
    const dir = edited(
      { ...app(""), ".gitignore": "node_modules\nlocal", "node_modules/a/b.js": "", "local/c": "" },
      app("@Component export class A {}"),
    );
    const state = () =>
      fs
        .readdirSync(dir, { recursive: true, encoding: "utf8" })
        .map((file) => `${file} ${fs.statSync(path.join(dir, file)).mtimeMs}`);
    const [before, temp] = [state(), tempProject()];
    expect((await start(dir, temp).ended).stdout).toContain("1 gained");
    expect(state()).toEqual(before);
    expect(fs.readdirSync(temp)).toEqual([]);
  });

  test("even when interrupted while the commit's condition loops", async () => {
    const dir = edited(
      app(`export class Stuck { matches() { console.error("stuck"); for (;;); } }
        @Component @Conditional(Stuck) export class A {}`),
      app(""),
    );
    const temp = tempProject();
    const { child, output, ended } = start(dir, temp);
    await vi.waitFor(() => expect(output.stderr).toContain("stuck"), 20_000);
    child.kill("SIGINT");
    expect((await ended).status).toBe("SIGINT");
    await vi.waitFor(() => expect(fs.readdirSync(temp)).toEqual([]), 20_000);
  });
});

test("a bad ref, or no repository, exits with 2", async () => {
  const [dir, bare] = [tempRepository(app("")), tempProject(app(""))];
  const results = await Promise.all([
    ...["nope", "--all", "main:src", "main..HEAD"].map((ref) => beanscope(dir, "diff", "--", ref)),
    beanscope(bare, "diff", "main"),
  ]);
  const said = results.map(({ status, stdout, stderr }) => `${status} ${stdout}${stderr}`);
  expect(said.join("").replace(bare, "<dir>")).toMatchInlineSnapshot(`
    "2 error: nope is not a commit of this repository. Name a branch, a tag or a commit, such as HEAD.
    2 error: --all is not a commit of this repository. Name a branch, a tag or a commit, such as HEAD.
    2 error: main:src is not a commit of this repository. Name a branch, a tag or a commit, such as HEAD.
    2 error: main..HEAD is not a commit of this repository. Name one commit, not a range: it is compared with the work tree.
    2 error: <dir> is not in a git repository
    "
  `);
});

test("settings from outside the repository count on both sides, and a random value is no change", async () => {
  const outside = tempProject({ "ops.yml": "id: ${random.uuid}\nmail.enabled: true" });
  const dir = tempRepository({
    ...app(`@Service @ConditionalOnProperty("mail.enabled")
      export class Mail { @Value("\${id}") id!: string; }`),
    "application.yml": `spring.config.import: ../${path.basename(outside)}/ops.yml`,
  });
  // The commit holds the name of a temporary folder, so its hash varies.
  expect(await diff(dir)).toMatch(/^Since main \(\w+\): no change · 2 beans\n$/);
});
