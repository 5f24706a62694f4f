import path from "node:path";
import { expect, test } from "vitest";
import { startNode } from "../support/command.js";
import { bundle, installed, settings, ways, writeIndex } from "../support/deployment.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const files = {
  ...settings({ name: "shop" }),
  "src/App.ts": ts`
    @Component() export class Other { @Value("\${random.uuid}") own!: string; }
    @Application() export class App {
      @Value("\${a} \${b} \${c} \${db.password} \${text}") all!: string;
      @Value("\${id}") id!: string;
      @Value("\${random.uuid}") own!: string;
      constructor(readonly other: Other) {}
    }`,
  "src/main.ts": `import { run } from "beanscope";
    import { App } from "./App.js";
    const context = await run(App);
    const { all, id, own, other } = context.getBean(App);
    console.log(all, id === context.getEnvironment().getProperty("id"), own === other.own, id);`,
  "resources/application.yml": "spring.config.import: more.yml\nid: ${random.uuid}\ntext: \\${x}",
  "resources/more.yml": "a: imported\nb: lost",
};

test.each(["beanscope", "tsx", "tsc", "esbuild"] as const)(
  "settings are read under %s",
  async (way) => {
    const ops = tempProject({ "ops.properties": "b=ops", "tree/db/password": "mounted\n" });
    const { stdout, stderr } = await ways[way](installed(files), {
      args: [`--spring.config.additional-location=file:${ops}/ops.properties`],
      env: {
        BEANSCOPE_APPLICATION_JSON: '{"c":"inline"}',
        SPRING_CONFIG_IMPORT: `configtree:${ops}/tree/`,
      },
      resources: ["resources/application.yml", "resources/more.yml"],
    });
    expect(stderr).toBe("");
    expect(stdout).toMatch(/^imported ops inline mounted \$\{x\} true false [\da-f-]{36}\n$/);
  },
);

test("a build lists the imported files, and each start draws its own values", async () => {
  const dir = installed(files);
  expect((await writeIndex(dir)).bundled?.resources).toContain("resources/more.yml");
  const file = await bundle(dir);
  const args = [`--spring.config.location=${dir}/resources/`, "--c=1", "--db.password=2"];
  const start = async () => (await startNode(path.dirname(file), [file, ...args]).ended).stdout;
  const [first, second] = [await start(), await start()];
  expect([first, second]).toEqual(Array(2).fill(expect.stringMatching(/^imported lost 1 2/)));
  expect(first).not.toBe(second);
});

test.each(["beanscope", "tsx", "esbuild"] as const)(
  "%s tells of a setting that has no effect",
  async (way) => {
    const args = ["--b=1", "--c=1", "--db.password=1", "--spring.config.locaton=x"];
    expect(
      await ways[way](installed(files), {
        args,
        resources: ["resources/application.yml", "resources/more.yml"],
      }),
    ).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Did you mean spring.config.location?"),
    });
  },
);
